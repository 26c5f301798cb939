# `make lint` checks the format, runs clang-tidy, and builds with warnings as errors.
C_SOURCES := $(sort $(wildcard libosdfont/*/*.c cmd/*.c tests/*/*.c examples/*.c bench/*.c))
C_HEADERS := $(sort $(wildcard libosdfont/*/*.h libosdfont/include/*/*.h cmd/*.h tests/*/*.h))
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
