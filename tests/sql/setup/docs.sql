-- Runs before the examples of each page of the documentation: the table that `make demo` builds.
.read fixtures/demo.sql
