# `make dist` gives a tarball and `make deb` a Debian package, both in $(BUILD).
DIST := osdfont-$(VERSION)
DIST_FILES := .ci .clang-format .clang-tidy .flake8 .gitignore LICENSE Makefile README.md bench cmd docs \
	examples libosdfont man mk packaging samples schemas scripts tests
MAINTAINER ?= The osdfont project <osdfont@example.invalid>

.PHONY: dist deb test-install
dist:
	$(QUIET)rm -rf $(BUILD)/$(DIST)
	$(QUIET)mkdir -p $(BUILD)/$(DIST)
	$(QUIET)cp -R $(DIST_FILES) $(BUILD)/$(DIST)
	$(QUIET)tar -C $(BUILD) -czf $(BUILD)/$(DIST).tar.gz --exclude=__pycache__ $(DIST)
	$(QUIET)rm -rf $(BUILD)/$(DIST)

# A build of its own, since the package's commands carry no run path.
deb: | $(AFTER_DEPS)
	$(QUIET)rm -rf $(BUILD)/deb/root
	$(QUIET)$(MAKE) BUILD=$(BUILD)/deb RPATH= PREFIX=/usr DESTDIR='$(abspath $(BUILD))/deb/root' \
		LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH) install
	$(QUIET)sh scripts/deb.sh $(BUILD)/deb $(VERSION) '$(MAINTAINER)' $(BUILD)

test-install: deb dist
	+$(QUIET)sh tests/install.sh $(BUILD) $(VERSION)
