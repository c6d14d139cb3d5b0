#include "files/inputs.h"

#include "base/memory.h"

bool inputs_find(const char *source, const FileOptions *options, Inputs *inputs, Message *why) {
    (void)options;
    Buffer name = {0};
    buffer_add(&name, span_of(source));
    inputs->items = name.failed ? NULL : memory_array(1, sizeof *inputs->items);
    if (!inputs->items) {
        buffer_free(&name);
        return message_no_memory(why);
    }
    inputs->items[inputs->count++] = (Input){name.text, name.text};
    return true;
}

void inputs_free(Inputs *inputs) {
    for (size_t i = 0; i < inputs->count; i++)
        memory_free(inputs->items[i].name);
    memory_free(inputs->items);
    *inputs = (Inputs){0};
}
