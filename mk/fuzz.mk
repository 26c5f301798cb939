# `make fuzz` runs each tests/fuzz/fuzz_NAME.c under libFuzzer, one after another. FUZZ_TARGETS=NAME
# picks some. Corpora and failing inputs stay in $(BUILD)/fuzz/NAME.
FUZZ_SECONDS ?= 180
FUZZ_CC ?= clang
FUZZ_TARGETS ?= $(patsubst tests/fuzz/fuzz_%.c,%,$(sort $(wildcard tests/fuzz/fuzz_*.c)))
FUZZ_DIR := $(abspath $(BUILD))/fuzz
FUZZ_CFLAGS = -O1 -g -fsanitize=fuzzer-no-link $(SANITIZERS)
FUZZ_HELPERS := $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out tests/fuzz/fuzz_%,$(wildcard tests/fuzz/*.c)))

# The wrap keeps the files that fuzzed JSON names inside the scratch folder: see tests/fuzz/scratch.c.
$(BUILD)/fuzzers/%: $(BUILD)/obj/tests/fuzz/fuzz_%.o $(FUZZ_HELPERS) $(STATIC)
	@mkdir -p $(@D)
	$(QUIET)$(CC) -fsanitize=fuzzer -Wl,--wrap=osdf_file_read_named $(CFLAGS) $(LDFLAGS) $^ $(PACKAGE_LIBS) -o $@

.PHONY: fuzz
fuzz: all
	$(MAKE) BUILD=$(FUZZ_DIR)/build CC=$(FUZZ_CC) CFLAGS='$(FUZZ_CFLAGS)' \
		$(FUZZ_TARGETS:%=$(FUZZ_DIR)/build/fuzzers/%)
	PATH="$(abspath $(BUILD))/bin:$$PATH" sh tests/fuzz/seed.sh $(FUZZ_DIR)/scratch
	cd $(FUZZ_DIR)/scratch && for name in $(FUZZ_TARGETS); do \
		mkdir -p ../$$name/corpus && \
		../build/fuzzers/$$name -max_total_time=$(FUZZ_SECONDS) -max_len=16384 -timeout=25 \
			-artifact_prefix=../$$name/ -print_final_stats=1 ../$$name/corpus . </dev/null || exit; \
	done
