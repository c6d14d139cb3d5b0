# Retrains the `world` model from $(SHARED)/world. The top Makefile includes this file.

.PHONY: world
world:
	@test -f "$(SHARED)/world/daily.csv" || { echo "No real data in $(SHARED); see docs/development.md." >&2; exit 1; }
	@$(NEED) python3-numpy
	@mkdir -p $(BUILD)
	@$(PYTHON) -B .make/world/train.py "$(SHARED)/world/daily.csv" >$(BUILD)/world_table.inc
	@cmp -s $(BUILD)/world_table.inc ext/models/world_table.inc && echo "The coefficients are unchanged." >&2 || \
		{ mv $(BUILD)/world_table.inc ext/models/world_table.inc && $(MAKE) -s docs; }
