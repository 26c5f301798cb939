#include "image/foreign/foreign.h"

#include <string.h>

#include "image/foreign/structure.h"

static const char CONVERT[] = "convert it, as with objcopy -O ihex, and give the result";
static const char LINK[] = "link it, and give the binary or hex file that comes out";
static const char P2HEX[] = "convert it with p2hex, and give the result";
static const char UNPACK[] = "unpack it, and give the image that is inside";
static const char AS_SOURCE[] =
    "glyphs go to osdbuild as a source, so give the ROM or program here";
static const char OTHER[] = "give Intel HEX, S-records, TI-TXT, a dump or a binary";

#define MAGIC(bytes) .magic = (bytes), .magic_size = sizeof(bytes) - 1

/* A signature of six bytes or more needs no check. */
static const struct {
    const char *name, *cure, *magic;
    size_t magic_size;
    bool (*check)(const osdfont_file *file);
} KINDS[] = {
    {.name = "an ELF file", .cure = CONVERT, MAGIC("\177ELF"), .check = osdf_is_elf},
    {.name = "a Windows program", .cure = OTHER, MAGIC("MZ"), .check = osdf_is_windows_program},
    {.name = "a Mach-O file", .cure = OTHER, MAGIC(""), .check = osdf_is_mach_o},
    {.name = "an o65 object file", .cure = LINK, MAGIC("\1\0o65\0")},
    {.name = "an object file of ca65", .cure = LINK, MAGIC("Uzna"), .check = osdf_is_cc65_object},
    {.name = "a code file of the assembler AS",
     .cure = P2HEX,
     MAGIC("\x89\x14"),
     .check = osdf_is_as_code},
    {.name = "a UF2 file", .cure = OTHER, MAGIC("UF2\nWQ]\x9E")},

    {.name = "a ZIP archive", .cure = UNPACK, MAGIC("PK"), .check = osdf_is_zip},
    {.name = "a tar archive", .cure = UNPACK, MAGIC(""), .check = osdf_is_tar},
    {.name = "an LHA archive", .cure = UNPACK, MAGIC(""), .check = osdf_is_lha},
    {.name = "an ar archive", .cure = UNPACK, MAGIC("!<arch>\n")},
    {.name = "a 7-Zip archive", .cure = UNPACK, MAGIC("7z\xBC\xAF\x27\x1C")},
    {.name = "a RAR archive", .cure = UNPACK, MAGIC("Rar!\x1A\x07")},
    {.name = "a cabinet archive", .cure = UNPACK, MAGIC("MSCF\0\0\0\0")},
    {.name = "a cpio archive", .cure = UNPACK, MAGIC("070701")},
    {.name = "a cpio archive", .cure = UNPACK, MAGIC("070702")},

    {.name = "compressed with gzip", .cure = UNPACK, MAGIC("\x1F\x8B\x08"), .check = osdf_is_gzip},
    {.name = "compressed with bzip2", .cure = UNPACK, MAGIC("BZh"), .check = osdf_is_bzip2},
    {.name = "compressed with xz", .cure = UNPACK, MAGIC("\3757zXZ\0")},
    {.name = "compressed with zstd",
     .cure = UNPACK,
     MAGIC("\x28\xB5\x2F\xFD"),
     .check = osdf_is_zstd},
    {.name = "compressed with LZ4",
     .cure = UNPACK,
     MAGIC("\x04\x22\x4D\x18"),
     .check = osdf_is_lz4},
    {.name = "compressed with LZMA", .cure = UNPACK, MAGIC("\x5D\0\0"), .check = osdf_is_lzma},
    {.name = "compressed with lzip", .cure = UNPACK, MAGIC("LZIP\1")},
    {.name = "compressed with compress",
     .cure = UNPACK,
     MAGIC("\x1F\x9D"),
     .check = osdf_is_compress},

    {.name = "a PNG", .cure = AS_SOURCE, MAGIC("\x89PNG\r\n")},
    {.name = "a PNG", .cure = AS_SOURCE, MAGIC("\x89PNG\n\x1A")}, /* copied as text */
    {.name = "a JPEG picture", .cure = OTHER, MAGIC("\xFF\xD8\xFF"), .check = osdf_is_jpeg},
    {.name = "a GIF picture", .cure = OTHER, MAGIC("GIF87a")},
    {.name = "a GIF picture", .cure = OTHER, MAGIC("GIF89a")},
    {.name = "a BMP picture", .cure = OTHER, MAGIC("BM"), .check = osdf_is_bmp},
    {.name = "a TIFF picture", .cure = OTHER, MAGIC("II*\0"), .check = osdf_is_tiff},
    {.name = "a TIFF picture", .cure = OTHER, MAGIC("MM\0*"), .check = osdf_is_tiff},
    {.name = "a Netpbm picture", .cure = OTHER, MAGIC("P"), .check = osdf_is_netpbm},
    {.name = "an icon", .cure = OTHER, MAGIC("\0\0\1\0"), .check = osdf_is_icon},
    {.name = "a WebP picture or other RIFF file",
     .cure = OTHER,
     MAGIC("RIFF"),
     .check = osdf_is_riff},
    {.name = "a GIMP picture", .cure = OTHER, MAGIC("gimp xcf ")},
    {.name = "a Photoshop picture", .cure = OTHER, MAGIC("8BPS\0\1")},

    {.name = "a PDF document", .cure = OTHER, MAGIC("%PDF-1.")},
    {.name = "a PDF document", .cure = OTHER, MAGIC("%PDF-2.")},
    {.name = "an Office document", .cure = OTHER, MAGIC("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")},

    {.name = "a typeface", .cure = AS_SOURCE, MAGIC("\0\1\0\0"), .check = osdf_is_sfnt},
    {.name = "a typeface", .cure = AS_SOURCE, MAGIC("OTTO"), .check = osdf_is_sfnt},
    {.name = "a typeface", .cure = AS_SOURCE, MAGIC("ttcf\0\1\0\0")},
    {.name = "a typeface", .cure = AS_SOURCE, MAGIC("ttcf\0\2\0\0")},
    {.name = "a typeface", .cure = AS_SOURCE, MAGIC("wOF"), .check = osdf_is_woff},
    {.name = "a typeface", .cure = AS_SOURCE, MAGIC("\1fcp"), .check = osdf_is_pcf},
};

struct osdf_foreign_kind osdf_foreign_kind_of(const osdfont_file *file)
{
    for (size_t i = 0; i < OSDF_COUNT(KINDS); i++)
        if (file->size >= KINDS[i].magic_size &&
            memcmp(file->data, KINDS[i].magic, KINDS[i].magic_size) == 0 &&
            (!KINDS[i].check || KINDS[i].check(file)))
            return (struct osdf_foreign_kind){.name = KINDS[i].name, .cure = KINDS[i].cure};
    return (struct osdf_foreign_kind){.name = osdfont_file_is_json(file) ? "JSON" : NULL,
                                      .cure = OTHER};
}
