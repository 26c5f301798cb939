# `make lint` checks the format, runs clang-tidy, and builds with warnings as errors.
C_FOLDERS := libosdfont cmd tests examples bench
C_SOURCES := $(sort $(shell find $(C_FOLDERS) -name '*.c'))
C_HEADERS := $(sort $(shell find $(C_FOLDERS) -name '*.h'))
TIDY_GOALS := $(C_SOURCES:%=tidy/%)

.PHONY: lint format check-format check-warnings $(TIDY_GOALS)
lint: check-format check-warnings $(TIDY_GOALS)

format:
	clang-format -i $(C_SOURCES) $(C_HEADERS)

check-format: | $(AFTER_DEPS)
	clang-format --dry-run --Werror $(C_SOURCES) $(C_HEADERS)

check-warnings: | $(AFTER_DEPS)
	$(MAKE) BUILD=$(BUILD)/gcc CC=gcc CFLAGS='-O2 -Werror' all
	$(MAKE) BUILD=$(BUILD)/clang CC=clang CFLAGS='-O2 -Werror' all

$(TIDY_GOALS): tidy/%: $(BUILD)/generated/builtin_font.inc | $(AFTER_DEPS)
	clang-tidy --quiet $* -- $(TEST_CFLAGS)
