# `make demo` does the main job, and draws the sample screens that the README shows.
DEMO := $(BUILD)/demo
SCREENS := m37272 m37280 m37271 m37267 tmp47c

define draw_screen
$(BUILD)/bin/osdrender -q samples/screens/$(1).json -o $(2)/$(1).png

endef

.PHONY: demo pictures
demo: all
	@mkdir -p $(DEMO)
	$(foreach screen,$(SCREENS),$(call draw_screen,$(screen),$(DEMO)))
	$(BUILD)/bin/osdbuild -c M37272M8 DejaVuSansMono-Bold.ttf -o $(DEMO)/font.hex
	$(BUILD)/bin/osdcheck --font -c M37272M8 $(DEMO)/font.hex
	$(BUILD)/bin/osdrender -c M37272M8 -r $(DEMO)/font.hex samples/menu.hex -o $(DEMO)/menu.png
	@echo "The checked ROM is $(DEMO)/font.hex, and $(DEMO)/menu.png shows a menu in it."

# A test fails when the pictures in the docs are out of date.
pictures: all
	$(foreach screen,$(SCREENS),$(call draw_screen,$(screen),docs/pictures))
