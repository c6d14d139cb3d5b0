# Formatting and static checks. Scripts are found by their ending or their first line.

.PHONY: format lint lint-c lint-shell lint-python lint-javascript

C_FILES := $(wildcard ext/*.c ext/*/*.[ch] ext/*/*/*.[ch] tests/*.h tests/*/*.[ch])
SCRIPT_FOLDERS := .ci .make ext sql tests fixtures
scripts = $(sort $(foreach ending,$1,$(shell find $(SCRIPT_FOLDERS) -type f -name '*.$(ending)')) \
	$(shell find $(SCRIPT_FOLDERS) -type f ! -name '*.*' -exec awk 'FNR == 1 && /^.!.*$2/ { print FILENAME }' {} +))

format:
	@$(NEED) clang-format
	@clang-format -i $(C_FILES)

lint: lint-c lint-shell lint-python lint-javascript

lint-c:
	@$(NEED) $(TO_TEST) clang-format clang-tidy
	@clang-format --dry-run --Werror $(C_FILES)
	@printf '%s\n' $(filter %.c,$(C_FILES)) | \
		xargs -P 2 -I {} clang-tidy --quiet {} -- $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) -Itests -fno-caret-diagnostics
	@$(MAKE) -s BUILD=$(BUILD)/strict CFLAGS='-O2 -Werror' test-programs
	@sh .make/circles $(SOURCES:%.c=$(BUILD)/strict/%.o)

lint-shell:
	@$(NEED) shellcheck
	@shellcheck $(call scripts,sh,sh) $(wildcard tests/*/*.inc)

# mypy takes one folder at a time, since two of them may hold modules of the same name.
PYTHON_FILES = $(call scripts,py,python)
TYPED_FILES = $(filter-out tests/%,$(PYTHON_FILES))
lint-python:
	@$(NEED) flake8 mypy python3-numpy
	@$(PYTHON) -m flake8 $(PYTHON_FILES)
	@$(foreach folder,$(sort $(dir $(TYPED_FILES))),$(PYTHON) -m mypy --strict --no-error-summary --cache-dir $(BUILD)/mypy \
		$(foreach file,$(TYPED_FILES),$(if $(filter $(folder),$(dir $(file))),$(file))) &&) true

lint-javascript:
	@$(NEED) nodejs
	@for file in $(call scripts,js mjs cjs,node); do node --check $$file || exit; done
