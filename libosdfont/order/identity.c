#include "order/identity.h"

#include <sha2.h>
#include <string.h>

/* Copies the first chunk of `range`. Returns its size. */
static uint32_t get_chunk(const struct osdf_image *image, struct osdf_range range,
                          uint8_t chunk[OSDF_CHUNK_SIZE])
{
    uint32_t size = OSDF_MIN(OSDF_CHUNK_SIZE, osdf_range_size(range));
    for (uint32_t done = 0; done < size;) {
        done +=
            (uint32_t)osdf_image_get_bytes(image, range.first + done, chunk + done, size - done);
        if (done < size)
            chunk[done++] = OSDF_ERASED;
    }
    return size;
}

struct osdf_sha256 osdf_file_sha256(const osdfont_file *file)
{
    struct osdf_sha256 digest;
    SHA256Data(file->data, file->size, digest.text);
    return digest;
}

struct osdf_sha256 osdf_image_sha256(const struct osdf_image *image, struct osdf_range range)
{
    SHA2_CTX context;
    SHA256Init(&context);
    while (range.first <= range.last) {
        uint8_t chunk[OSDF_CHUNK_SIZE];
        uint32_t size = get_chunk(image, range, chunk);
        SHA256Update(&context, chunk, size);
        range.first += size;
    }
    struct osdf_sha256 digest;
    SHA256End(&context, digest.text);
    return digest;
}

bool osdf_images_agree(const struct osdf_image *a, const struct osdf_image *b,
                       struct osdf_range range)
{
    while (range.first <= range.last) {
        uint8_t chunk_a[OSDF_CHUNK_SIZE], chunk_b[OSDF_CHUNK_SIZE];
        uint32_t size = get_chunk(a, range, chunk_a);
        get_chunk(b, range, chunk_b);
        if (memcmp(chunk_a, chunk_b, size) != 0)
            return false;
        range.first += size;
    }
    return true;
}
