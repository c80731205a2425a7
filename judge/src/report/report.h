/* Results, for people and for programs. */
#ifndef REPORT_H
#define REPORT_H

#include "../job/job.h"

#define REPORT_VERSION 1

/* terminal.c: colour and progress appear only on a terminal. */
typedef enum { PLAIN, BOLD, RED = 31, GREEN, YELLOW } Style;

const char *styled(FILE *stream, Style style, const char *text);
void show_progress(const char *text);
void print_indented(FILE *stream, int indent, const char *text);
void finish_output(void);

/* report_text.c: `flags` are those that a rerun needs. */
void print_failure(FILE *stream, const char *name, const Result *result);
void print_job(FILE *stream, const Job *job, int id_width, const char *flags);
void print_totals(FILE *stream, List jobs);
char *rerun_command(const Job *job, const char *flags, const char *name);
long long milliseconds(double seconds);

/* report_files.c */
void check_report_path(const char *path);
void save_report(const char *path, const char *text);
char *json_report(List jobs);
char *junit_report(List jobs);

/* baseline.c */
Table read_baseline(const char *path);
void print_changes(FILE *stream, const Table *baseline, List jobs);

#endif
