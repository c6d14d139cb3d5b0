#include "hosts/command/process.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/memory.h"

// A handler gets no argument of ours, so these have to be global.
static void (*volatile stop_work)(void *state);
static void *volatile work_state;

static void on_signal(int number) {
    (void)number;
    stop_work(work_state);
}

// There is nobody to tell if standard error itself fails.
static void write_bytes(const char *text) {
    for (size_t left = strlen(text); left > 0;) {
        const ssize_t written = write(STDERR_FILENO, text, (unsigned)left);
        if (written <= 0)
            return;
        text += written;
        left -= (size_t)written;
    }
}

int process_number(void) {
    return (int)getpid();
}

#ifdef _WIN32
#include "files/wide_path.h"

bool process_has_terminal(void) {
    DWORD mode;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode);
}

// A console would take the bytes to be in its own code page.
void process_say(const char *text) {
    wchar_t wide[WIDE_PATH_SIZE];
    DWORD written;
    if (process_has_terminal() && widen(text, wide))
        WriteConsoleW(GetStdHandle(STD_ERROR_HANDLE), wide, (DWORD)wcslen(wide), &written, NULL);
    else
        write_bytes(text);
}

bool process_add_home_folder(Buffer *path) {
    const wchar_t *home = _wgetenv(L"USERPROFILE");
    char text[WIDE_PATH_SIZE];
    if (!home || WideCharToMultiByte(CP_UTF8, 0, home, -1, text, sizeof text, NULL, NULL) == 0)
        return false;
    buffer_add(path, span_of(text));
    return true;
}

static void (*earlier_handler)(int number);

void process_catch_signals(void (*stop)(void *state), void *state) {
    stop_work = stop;
    work_state = state;
    earlier_handler = signal(SIGINT, on_signal);
}

void process_release_signals(void) {
    (void)signal(SIGINT, earlier_handler);
}
#else
bool process_has_terminal(void) {
    return isatty(STDERR_FILENO);
}

void process_say(const char *text) {
    write_bytes(text);
}

bool process_add_home_folder(Buffer *path) {
    const char *home = getenv("HOME");
    if (home)
        buffer_add(path, span_of(home));
    return home != NULL;
}

static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
static struct sigaction earlier_actions[COUNT_OF(signals)], earlier_on_closed_pipe;

void process_catch_signals(void (*stop)(void *state), void *state) {
    stop_work = stop;
    work_state = state;
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = (int)SA_RESETHAND | SA_RESTART};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        sigaction(signals[i], NULL, &earlier_actions[i]);
        if (earlier_actions[i].sa_handler != SIG_IGN) // as it is under nohup
            sigaction(signals[i], &action, NULL);
    }
    // The files are still wanted if nobody reads the messages.
    action.sa_handler = SIG_IGN;
    sigaction(SIGPIPE, &action, &earlier_on_closed_pipe);
}

void process_release_signals(void) {
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        sigaction(signals[i], &earlier_actions[i], NULL);
    sigaction(SIGPIPE, &earlier_on_closed_pipe, NULL);
}
#endif
