# `make deps GOAL...` first installs what those goals need; alone, what `demo` and `test` need.
.PHONY: deps
deps:
	@sh scripts/deps.sh $(filter-out deps,$(MAKECMDGOALS))
