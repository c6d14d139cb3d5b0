# A test is plain SQL, with what it must print in comments. In Markdown, it is the sql blocks.
#
#   SELECT daylength(0, 1), 'x';
#   --> 12±1e-9|x          the output, line by line; a field may carry a tolerance
#   SELECT daylength(91, 1);
#   --! outside -90..90    an error that holds this text
#
# A case is all the statements since the last expectation. One that expects nothing may print
# anything but an error. $SHARED and $SCRATCH stand for those folders.
#
# Tests may use the SQL of SQLite 3.40, and JSONB. Where the CLI is too old for a case's own text, its
# failure counts as a skip, and so does that of a later case that names a table which it was to fill.
# The text of a shipped script is no excuse.
#
# mode=script writes the input for the CLI, and mode=check judges the file named by `output`.

function replace(text, old, new,    at, done) {
    done = ""
    while ((at = index(text, old)) > 0) {
        done = done substr(text, 1, at - 1) new
        text = substr(text, at + length(old))
    }
    return done text
}

function emit(line,    path, more) {
    if (mode == "script")
        print replace(replace(line, "$SHARED", shared), "$SCRATCH", scratch)
    source[cases] = source[cases] " " tolower(line)
    if (line !~ /^\.read tests\//)
        return
    path = substr(line, length(".read ") + 1)
    while ((getline more < path) > 0)
        source[cases] = source[cases] " " tolower(more)
    close(path)
}

function is_too_new(sql) {
    if (version < 3045 && sql ~ /jsonb/)
        return 1
    return version < 3040 && (sql ~ /->|generate_series|materialized|returning|(right|full) join|distinct from/ ||
        sql ~ /[^a-z_](iif|format|unixepoch|pi|sqrt|pow|power|exp|ln|log|log10|floor|ceil|mod|sign)\(/ ||
        sql ~ /[^a-z_](a?sin|a?cos|a?tan|atan2|radians|degrees)\(/ || sql ~ /sqlite_(temp_)?schema|drop column/ ||
        sql ~ /update [^;(]* from |\.mode (box|json|markdown|table)|\.import -/)
}

function needs_a_skipped_table(sql,    name) {
    for (name in spoilt)
        if (sql ~ "[^a-z0-9_]" name "([^a-z0-9_]|$)" || (name == "observations" && sql ~ /\.read sql/))
            return 1
    return 0
}

function spoil_tables(sql,    name) {
    while (match(sql, /(table|view|into|update) (temp\.|main\.)?[a-z0-9_]+/)) {
        name = substr(sql, RSTART, RLENGTH)
        sql = substr(sql, RSTART + RLENGTH)
        sub(/.*[ .]/, "", name)
        spoilt[name] = 1
    }
}

function close_case() {
    if (!open)
        return
    emit(".print @@end")
    open = expecting = 0
}

function field_matches(got, wanted,    at, difference) {
    at = index(wanted, "±")
    if (at == 0 && got ~ /^-?[0-9]+\.[0-9e+-]+$/ && length(got) > 15 && wanted ~ /^-?[0-9]+\.[0-9e+-]+$/)
        return sprintf("%.15g", got) == sprintf("%.15g", wanted) # 3.52 prints 17 digits, not 15
    if (at == 0)
        return (got "") == (wanted "")
    if (got !~ /^-?[0-9][0-9.e+-]*$/)
        return 0
    difference = got - substr(wanted, 1, at - 1)
    return (difference < 0 ? -difference : difference) <= substr(wanted, at + length("±")) + 0
}

function line_matches(got, wanted,    count, gots, wanteds, i) {
    sub(/ +$/, "", got)
    count = split(wanted, wanteds, "|")
    if (split(got, gots, "|") != count)
        return 0
    for (i = 1; i <= count; i++)
        if (!field_matches(gots[i], wanteds[i]))
            return 0
    return 1
}

function is_error(line) {
    return line ~ /^(Runtime error|Parse error|Error)/
}

function judge(c,    line, count, lines, errors, ended, good, i) {
    count = errors = ended = 0
    while (!ended && (getline line < output) > 0) {
        sub(/\r$/, "", line)
        if (line == "@@end")
            ended = 1
        else
            errors += is_error(lines[++count] = line)
    }
    if (c in error_text) {
        for (i = 1; i <= count; i++) # rows may come before it, or after, as the CLI buffers them
            good += errors == 1 && is_error(lines[i]) && index(lines[i], error_text[c]) > 0
    } else {
        good = errors == 0 && (wanted_count[c] == 0 || wanted_count[c] == count)
        for (i = 1; good && i <= wanted_count[c]; i++)
            good = line_matches(lines[i], wanted[c, i])
    }
    if (!good && ended && (is_too_new(source[c]) || needs_a_skipped_table(source[c]))) {
        spoil_tables(source[c])
        print "skip " FILENAME ":" place[c]
        return
    }
    print (good && ended ? "ok " : "FAIL ") FILENAME ":" place[c]
    if (good && ended)
        return
    if (c in error_text)
        print "  wanted an error with: " error_text[c]
    for (i = 1; i <= wanted_count[c]; i++)
        print "  wanted: " wanted[c, i]
    for (i = 1; i <= count && i <= 40; i++)
        print "     got: " lines[i]
}

FNR == 1 {
    markdown = FILENAME ~ /\.md$/
    if (prelude != "")
        emit(prelude)
    emit(".load " library)
    if (markdown)
        emit(".read tests/sql/setup/docs.sql")
}

markdown && /^```/ {
    close_case()
    if (in_block)
        emit(".mode list\n.separator |\n.headers off")
    in_block = $0 == "```sql"
    next
}

markdown && !in_block { next }

# Like .read, but with the folders' names put in.
$1 == "--include" {
    while ((getline included < $2) > 0)
        emit(included)
    close($2)
    next
}

/^-->/ {
    wanted[cases, ++wanted_count[cases]] = substr($0, 5)
    place[cases] = expecting ? place[cases] : FNR
    expecting = 1
    next
}

/^--! / {
    error_text[cases] = substr($0, 5)
    place[cases] = FNR
    expecting = 1
    next
}

{
    if (expecting)
        close_case()
    if (!open && ($0 == "" || $0 ~ /^--/))
        next
    if (!open)
        place[++cases] = FNR
    open = 1
    emit($0 == ".load build/solar" ? ".load " library : $0)
}

END {
    close_case()
    for (c = 1; mode == "check" && c <= cases; c++)
        judge(c)
}
