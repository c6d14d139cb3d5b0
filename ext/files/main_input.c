// Tells the table of a workbook or an archive from the notes beside it.
#include "files/main_input.h"

#include "base/memory.h"
#include "files/station_file.h"

// The values count columns: prose has no column of values, a list one, and a record two or more.
typedef enum { LIKE_PROSE, LIKE_A_LIST, LIKE_A_RECORD } Likeness;

static Likeness likeness_of(StationFile *file, const Input *input, const FileOptions *options,
                            Problem *why) {
    if (!station_file_peek(file, input, options, why))
        return LIKE_A_RECORD; // What cannot be opened may be the record.
    if (!station_file_start(file, options, why))
        return LIKE_PROSE;
    Likeness likeness = LIKE_PROSE;
    for (int i = 0; i < file->layout.shape.width && likeness < LIKE_A_RECORD; i++)
        if (shape_has_values(&file->layout.shape, i))
            likeness++;
    return likeness;
}

// False when memory runs out.
static bool judge(const Input *input, const FileOptions *options, Likeness *likeness,
                  Problem *why) {
    StationFile *file = memory_array(1, sizeof *file);
    if (!file)
        return problem_no_memory(why);
    problem_clear(why);
    *likeness = likeness_of(file, input, options, why);
    station_file_close(file);
    memory_free(file);
    return !problem_is_memory(why);
}

static void refuse_several(const Inputs *inputs, const Input *example, const char *path,
                           Problem *why) {
    problem_set(why, "'%s' holds several tables", path);
    problem_advise(why, "; choose one with ", advice_name(example->is_member ? "member" : "sheet"));
    if (example->is_member && example->sheet)
        problem_advise(why, " and ", advice_name("sheet"));
    problem_append(why, " from ");
    for (size_t i = 0; i < inputs->count; i++) {
        const Input *input = &inputs->items[i];
        const char *slash = strrchr(input->name, '/');
        problem_append(why, "%s'%s'", i ? ", " : "",
                       input->is_member && slash ? slash + 1 : input->sheet);
    }
}

const Input *main_input_choose(const Inputs *inputs, const char *path, const FileOptions *options,
                               Problem *why) {
    const Input *chosen = &inputs->items[0];
    if (inputs->count == 1)
        return chosen;
    Likeness best = LIKE_PROSE;
    bool is_tied = false;
    for (size_t i = 0; i < inputs->count && !(is_tied && best == LIKE_A_RECORD); i++) {
        Likeness likeness = LIKE_PROSE;
        if (!judge(&inputs->items[i], options, &likeness, why))
            return NULL;
        if (i == 0 || likeness > best) {
            chosen = &inputs->items[i];
            best = likeness;
            is_tied = false;
        } else if (likeness == best) {
            is_tied = true;
        }
    }
    if (!is_tied)
        return chosen;
    refuse_several(inputs, chosen, path, why);
    return NULL;
}
