# make world            retrains the `world` model from $(SHARED)/world, into ext/models/world_table.inc
# make world-accuracy   scores each network with a `world` that was trained without it
#
# The top Makefile includes this file.

TRAINING := ext/models/training
WORLD_DATA = $(SHARED)/world/daily.csv
.PHONY: world world-accuracy world-data

world-data:
	@test -f "$(WORLD_DATA)" || { echo "No real data in $(SHARED); see docs/development.md." >&2; exit 1; }
	@$(NEED) $(TO_BUILD) python3-numpy

world: world-data
	@mkdir -p $(BUILD)
	@$(PYTHON) -B $(TRAINING)/train.py "$(WORLD_DATA)" >$(BUILD)/world_table.inc
	@if cmp -s $(BUILD)/world_table.inc ext/models/world_table.inc; then echo "The coefficients are unchanged." >&2; \
		else mv $(BUILD)/world_table.inc ext/models/world_table.inc && $(MAKE) -s docs; fi

world-accuracy: world-data
	@$(MAKE) -s $$(sed '1d; s|,.*|/solar.$(SUFFIX)|; s|^|$(BUILD)/world/|' "$(WORLD_DATA)" | sort -u)
	@$(PYTHON) -B $(TRAINING)/accuracy.py "$(WORLD_DATA)" $(BUILD)/world

# A library whose `world` never saw one network.
$(BUILD)/world/%/models/world_table.inc: $(addprefix $(TRAINING)/,factors.py model.py train.py)
	@mkdir -p $(@D)
	@$(PYTHON) -B $(TRAINING)/train.py "$(WORLD_DATA)" $* >$@

$(BUILD)/world/%/solar.$(SUFFIX): $(BUILD)/world/%/models/world_table.inc $(OBJECTS)
	@$(COMPILE) -iquote $(@D) -fPIC -fvisibility=hidden $(LINK_SHARED) $(LDFLAGS) -o $@ ext/models/world.c \
		$(filter-out %/world.o,$(OBJECTS)) $(LDLIBS) -lm
