# make                      build/solar.so; installs nothing
# make demo                 a worked study of Dubai and Sharjah, and build/report.html
# make report FILE=my.csv   your own report; or DB=my.db (docs/report.md)
# make install, uninstall   under PREFIX and DESTDIR
# make dist                 a tarball, a .deb, a Windows DLL and Python wheels, in build/dist
# make test                 the tests; docs/development.md lists the other checks

BUILD ?= build
SHARED ?= ../shared
SQLITE3 ?= sqlite3
CFLAGS ?= -O3
SYSTEM ?= $(shell uname)

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion -Wformat=2 -Wvla \
	-Wcast-qual -Wstrict-prototypes -Wmissing-prototypes -Wundef -Wno-missing-field-initializers
# The double-double arithmetic needs every product rounded, hence no contraction.
LANGUAGE := -std=c11 -ffp-contract=off -fno-math-errno -fno-trapping-math -D_POSIX_C_SOURCE=200809L \
	-D_FILE_OFFSET_BITS=64 -Iext

ifeq ($(SYSTEM),Darwin)
  # Apple's own sqlite3 cannot load extensions; Homebrew's can.
  BREW := $(shell brew --prefix 2>/dev/null)
  export PATH := $(BREW)/opt/sqlite/bin:$(PATH)
  CPPFLAGS += -I$(BREW)/opt/sqlite/include -I$(BREW)/include
  LDFLAGS += -L$(BREW)/opt/sqlite/lib -L$(BREW)/lib
  SUFFIX := dylib
  LINK_SHARED := -dynamiclib
else ifeq ($(SYSTEM),Windows)
  SUFFIX := dll
  LINK_SHARED := -shared -static
  # mingw-w64 has isnan() as a macro whose unused branch narrows to float.
  WARNINGS += -Wno-float-conversion
else
  SUFFIX := so
  # nodelete: SQLite unloads a library whose loading failed, though some functions may be registered.
  LINK_SHARED := -shared -Wl,-z,nodelete
  PORTABLE := -include base/old_glibc.h -fno-plt
endif

LIBRARY := $(BUILD)/solar.$(SUFFIX)
SOURCES := $(wildcard ext/*.c ext/*/*.c ext/*/*/*.c)
SECTIONS := $(sort $(wildcard sql/report/*.sql))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/built_in_sections.o
PLAIN_OBJECTS := $(filter-out $(BUILD)/ext/solar.o $(BUILD)/ext/api/%,$(OBJECTS))
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP

NEED := CC="$(CC)" CPPFLAGS="$(CPPFLAGS)" sh .make/need
TO_BUILD := gcc libc6-dev libsqlite3-dev sqlite3
TO_TEST := $(TO_BUILD) libcmocka-dev locales
REPORT := SOLAR_LIBRARY=$(LIBRARY) SQLITE3="$(SQLITE3)" sh sql/solar-report
MAKEFLAGS += --no-print-directory
# For an inner make: it compiles on all cores, unless the user has chosen a number with -j.
CORES := $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
ON_ALL_CORES = -s $(if $(filter -j% --jobserver%,$(MAKEFLAGS)),,-j $(CORES))

.PHONY: all demo report docs clean
.DELETE_ON_ERROR:

# Each of these builds the library in a make of its own, so two of them must take turns.
ifneq ($(word 2,$(filter all demo report install dist test test-real bench,$(MAKECMDGOALS))),)
.NOTPARALLEL:
endif

all: $(LIBRARY)

$(LIBRARY): $(OBJECTS)
	@echo "link $@" >&2
	@$(CC) $(LANGUAGE) $(CFLAGS) $(LINK_SHARED) $(LDFLAGS) -o $@ $^ $(LDLIBS) -lm

$(BUILD)/ext/%.o: ext/%.c Makefile
	@mkdir -p $(@D)
	@echo "compile $<" >&2
	@$(COMPILE) $(PORTABLE) -fPIC -fvisibility=hidden -c -o $@ $<

# The library carries the report's SQL. The folder is named too, so that a removed section is noticed.
$(BUILD)/built_in_sections.c: ext/report/embed.sh sql/report $(SECTIONS)
	@mkdir -p $(@D)
	@sh ext/report/embed.sh $(SECTIONS) >$@

$(BUILD)/built_in_sections.o: $(BUILD)/built_in_sections.c Makefile
	@$(COMPILE) -fPIC -fvisibility=hidden -c -o $@ $<

demo:
	@$(NEED) $(TO_BUILD)
	@$(MAKE) $(ON_ALL_CORES) all
	@$(SQLITE3) -init /dev/null -batch -bail -cmd '.load $(LIBRARY)' :memory: <sql/demo.sql
	@echo
	@rm -f $(BUILD)/demo.db
	@$(SQLITE3) -init /dev/null -batch -bail -cmd '.load $(LIBRARY)' $(BUILD)/demo.db <fixtures/demo.sql
	@$(REPORT) DB=$(BUILD)/demo.db OUT=$(BUILD)/report.html

# The values reach the script through the environment, so they may hold spaces and quotes.
REPORT_ARGUMENTS := FILE DB TABLE OUT CSV FULL LATITUDE LONGITUDE ELEVATION UNIT STATIONS OPTIONS
export $(REPORT_ARGUMENTS)
report:
	@$(NEED) $(TO_BUILD)
	@$(MAKE) $(ON_ALL_CORES) all
	@$(REPORT) $(foreach name,$(REPORT_ARGUMENTS),$(name)="$$$(name)")

# Rewrites the catalogue of models in docs/models.md.
docs: $(LIBRARY)
	@{ sed '/<!-- catalogue -->/q' docs/models.md && \
		$(SQLITE3) -init /dev/null -cmd '.load $(LIBRARY)' :memory: <.make/catalogue.sql; } >$(BUILD)/models.md
	@mv $(BUILD)/models.md docs/models.md

clean:
	rm -rf $(BUILD)

include $(wildcard .make/*.mk) ext/models/training/world.mk tests/tests.mk
-include $(wildcard $(BUILD)/*.d $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/ext/*/*/*.d)
