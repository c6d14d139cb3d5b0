# The test targets. The top Makefile includes this file.

UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/test_*.c))
HOST_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/host/test_*.c))
SQL_TESTS := $(wildcard fixtures/released-*.sql tests/sql/*.sql) README.md $(wildcard docs/*.md)
SHELL_TESTS := $(wildcard tests/shell/*.sh)
# Those that use the library through the CLI alone, and so can run under a sanitizer or Wine.
CLI_TESTS := $(shell grep -L -e MAKEFLAGS -e '\.make/' -e solar-report -e transcript.awk tests/shell/*.sh)
REAL_TESTS := $(wildcard tests/real/*.sql tests/real/*.sh)
RUN_TESTS = LIBRARY=$(LIBRARY) BUILD=$(BUILD) SQLITE3="$(SQLITE3)" SHARED="$(SHARED)" sh tests/run

ifeq ($(SYSTEM),Linux)
  COMMA_HOST := $(BUILD)/tests/host/comma_locale.so $(BUILD)/locale/de_DE.UTF-8
  # Not every file: some builds of SQLite misread JSON numbers there themselves (docs/hosts.md).
  COMMA_TESTS := --comma-locale $(patsubst %,tests/sql/%.sql,locale report sun values windows)
endif

.PHONY: test test-programs test-packages bench fuzz threads test-real sanitize
.SECONDARY:

test:
	@$(NEED) $(TO_TEST)
	@$(MAKE) $(ON_ALL_CORES) test-programs $(COMMA_HOST)
	@$(RUN_TESTS) $(UNIT_TESTS) $(HOST_TESTS) $(SQL_TESTS) $(SHELL_TESTS) $(COMMA_TESTS)

test-programs: $(LIBRARY) $(UNIT_TESTS) $(HOST_TESTS)

test-real:
	@test -d "$(SHARED)/stations" || { echo "No real data in $(SHARED); see docs/development.md." >&2; exit 1; }
	@$(NEED) $(TO_BUILD)
	@$(MAKE) $(ON_ALL_CORES) all
	@$(RUN_TESTS) $(REAL_TESTS)

$(BUILD)/tests/%.o: tests/%.c Makefile
	@mkdir -p $(@D)
	@$(COMPILE) -Itests -fPIC -c -o $@ $<

$(UNIT_TESTS): %: %.o $(BUILD)/tests/unit/memory.o $(PLAIN_OBJECTS)
	@$(CC) $(LANGUAGE) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcmocka $(LDLIBS) -lm

$(HOST_TESTS): %: %.o $(BUILD)/tests/host/host.o
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcmocka -lsqlite3 -lm -ldl -pthread

$(BUILD)/tests/host/comma_locale.so: $(BUILD)/tests/host/comma_locale.o
	@$(CC) $(CFLAGS) -shared -o $@ $^

$(BUILD)/locale/de_DE.UTF-8:
	@mkdir -p $(@D)
	@localedef -i de_DE -f UTF-8 $@

# The sqlite3 CLI is not built with the sanitizers, so their runtime is loaded into it first.
SANITIZERS := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined,float-cast-overflow \
	-fno-sanitize-recover=all
sanitize:
	@$(NEED) $(TO_TEST)
	@ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1 \
		$(MAKE) BUILD=$(BUILD)/sanitize CC=gcc CFLAGS='$(SANITIZERS)' PORTABLE= COMMA_HOST= COMMA_TESTS= \
		SHELL_TESTS="$(CLI_TESTS) tests/shell/report_command.sh tests/shell/report_hosts.sh" \
		SQLITE3="env LD_PRELOAD=$$(gcc -print-file-name=libasan.so) $(SQLITE3)" \
		test $(if $(wildcard $(SHARED)/stations),test-real)

# Debian's own Python, which sees Debian's pandas.
PYTHON ?= /usr/bin/python3
bench:
	@$(NEED) $(TO_BUILD) python3-pandas python3-scipy npm
	@$(MAKE) $(ON_ALL_CORES) all
	@mkdir -p $(BUILD)/bench
	@test -d $(BUILD)/bench/node_modules || npm install --silent --prefix $(BUILD)/bench @duckdb/node-api
	@$(PYTHON) -B tests/bench/bench.py $(LIBRARY) $(BUILD)/bench

threads:
	@$(NEED) $(TO_TEST)
	@$(MAKE) BUILD=$(BUILD)/threads CC=gcc CFLAGS='-O1 -g -fsanitize=thread' PORTABLE= COMMA_HOST= COMMA_TESTS= \
		UNIT_TESTS= SQL_TESTS= SHELL_TESTS= HOST_TESTS=$(BUILD)/threads/tests/host/test_threads test

# `make -j2 fuzz` runs two at a time. What one finds is left in build/fuzz as crash-*.
FUZZ_SECONDS ?= 600
FUZZERS := $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
fuzz:
	@$(NEED) $(TO_BUILD) clang libclang-rt-dev
	@sh tests/fuzz/seeds.sh $(BUILD)/fuzz/corpus
	@$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZERS) -fsanitize=fuzzer-no-link' PORTABLE= $(FUZZERS:%=fuzz-%)

fuzz-%: $(BUILD)/tests/fuzz/fuzz_%.o $(BUILD)/tests/unit/memory.o $(PLAIN_OBJECTS)
	@$(CC) $(CFLAGS) -fsanitize=fuzzer -o $(BUILD)/$@ $^ $(LDLIBS) -lm
	@mkdir -p $(BUILD)/corpus/$*
	@$(BUILD)/$@ -max_total_time=$(FUZZ_SECONDS) -timeout=10 -artifact_prefix=$(BUILD)/ $(BUILD)/corpus/$* \
		2>$(BUILD)/$@.log || { tail -n 40 $(BUILD)/$@.log; exit 1; }
	@echo "$@: $$(tail -n 1 $(BUILD)/$@.log)"

test-packages: dist
	@$(NEED) git python3-venv
	@$(RUN_TESTS) tests/clients/packages.sh

include tests/hosts.mk tests/lint.mk
