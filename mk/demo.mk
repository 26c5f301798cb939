# `make demo` does the main job, and draws the sample screens that the README shows.
DEMO := $(BUILD)/demo
FAMILY_SCREENS := $(patsubst %,samples/screens/%.json,m37272 m37280 m37271 m37267 tmp47c)
GUIDES := $(abspath $(BUILD))/guides

.PHONY: demo pictures
demo pictures: private export PATH := $(abspath $(BUILD))/bin:$(PATH)
demo: all
	@mkdir -p $(DEMO)
	@echo
	osdrender -q $(FAMILY_SCREENS) -o $(DEMO)/
	osdbuild -q samples/menu-font.json -o $(DEMO)/font.hex
	osdcheck --font -c M37280MF $(DEMO)/font.hex
	osdtext -q -r samples/menu-font.json samples/menu.csv -o $(DEMO)/proof.png
	osdscreen -q samples/screens/menu.json -o $(DEMO)/menu.hex
	osdrender -c M37280MF -r $(DEMO)/font.hex $(DEMO)/menu.hex -o $(DEMO)/menu.png
	@echo
	@echo "DejaVu is now the checked ROM $(DEMO)/font.hex. Open $(DEMO)/menu.png to see a menu in it."

# Draws the docs' pictures again. A test fails when those of the families are out of date.
pictures: all
	osdrender -q $(FAMILY_SCREENS) -o docs/pictures/
	rm -rf $(GUIDES)
	cd tests/cli && OSDFONT_BUILD='$(abspath $(BUILD))' OSDFONT_KEEP_GUIDES='$(GUIDES)' $(PYTHON) -B -m unittest test_guides
	sh scripts/pictures.sh $(GUIDES) docs/pictures
