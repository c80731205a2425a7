/* The help texts. Each starts with its usage line. */
#include "cli.h"

#define BUILD_HELP \
	"  --time-limit SECONDS     CPU time (default: the problem's, else 3)\n" \
	"  --memory-limit MIB       peak resident size (default: the problem's, else 256)\n" \
	"  --profile NAME           build and compare as uva, codeforces, timus, atcoder,\n" \
	"                           luogu, leetcode, spoj, kattis or yosupo does; or none\n" \
	"  --flags 'FLAGS'          more flags for the compiler; your -std wins\n" \
	"  -I FOLDER                look for headers here; may be repeated\n" \
	"  -D NAME[=VALUE]          define a macro; may be repeated\n" \
	"  --sanitize               build with ASan and UBSan\n"

#define RULE_HELP \
	BUILD_HELP \
	"  --output-limit MIB       (default: the problem's, else 64)\n" \
	"  --compare MODE           lines (the default), exact or tokens\n" \
	"  --tolerance E            numbers may differ by E, absolute or relative\n" \
	"  --ignore-case            Yes will do for YES\n" \
	"  --checker FILE           a source or a program that judges the output\n" \
	"  --interactor FILE        one that talks with the solution\n" \
	"  --checker-protocol NAME  of either: testlib (the default) or icpc\n"

#define COMMAND_HELP "  --cmd 'COMMAND'          run this in place of a source, from this folder\n"

#define REPORT_HELP \
	"  --all                    our own problems, wherever you are\n" \
	"  -j N                     runs at once (default: the cores)\n" \
	"  --json FILE              write a report; - is standard output\n" \
	"  --junit FILE             the same as JUnit XML\n"

static const char overview[] =
		"usage: judge COMMAND [ARGUMENT]...\n\n"
		"  test      judge a solution on a problem or a folder of cases\n"
		"  run       build a source and run it once\n"
		"  verify    check that a problem's own solutions get their verdicts\n"
		"  stress    search for a failing input, and shrink it\n"
		"  bundle    print a source and its includes as one file\n"
		"  snippet   print functions to paste, or the catalogue\n"
		"  list      list the problems, and which you have solved\n"
		"  show      print a problem's task\n"
		"  practice  make a folder in which to solve a problem\n"
		"  new       make a folder for a problem of your own\n"
		"  import    make one from Competitive Companion or CPH\n\n"
		"Examples:\n"
		"  judge snippet isqrt_u64\n"
		"  judge practice sgu-111 try\n"
		"  judge test uva-10428 mine.c\n\n"
		"'judge COMMAND --help' tells more, and 'judge --version' gives the version.\n"
		"Exit status: 0 all accepted; 1 something was not; 2 wrong usage, or a fault of\n"
		"the judge or the problem.\n";

static const char *const texts[] = {
		"usage: judge test [PROBLEM|FOLDER]... [SOURCE] [FLAG]...\n\n"
		"Judges a source in C, C++, Python, Java, Rust, Go, or a language of your config.\n"
		"With no problem: this folder if it holds cases or a source, else our "
		"problems.\n\n" RULE_HELP COMMAND_HELP
		"  --case GLOB              only these cases; may be repeated\n"
		"  -v, --verbose            show every case's input, output and standard error\n"
		"  --shard K/N              only every Nth case, from the Kth\n" REPORT_HELP
		"  --baseline FILE          list what changed since this --json report\n\n"
		"Examples:\n"
		"  judge test a.cpp -D LOCAL -I ~/library\n"
		"  judge test uva-10428 mine.c\n"
		"  judge test --all --json new.json --baseline old.json\n",

		"usage: judge run SOURCE [INPUT] [FLAG]...\n\n"
		"Builds a source as 'judge test' does, and runs it once in this folder, on that\n"
		"file or on what you type. Then prints its time and memory on standard "
		"error.\n\n" BUILD_HELP "\nExamples:\n"
		"  judge run a.cpp\n"
		"  judge run a.cpp big.in --sanitize > big.out\n",

		"usage: judge verify [PROBLEM|FOLDER]... [FLAG]...\n\n"
		"Runs every solution that a problem keeps (submissions/, Polygon's tagged ones,\n"
		"solution.* and wrong/), and compares the verdict it claims with the one it gets.\n"
		"Its input validators are run on its cases too.\n\n" RULE_HELP REPORT_HELP "\nExamples:\n"
		"  judge verify contest --junit report.xml\n",

		"usage: judge stress [PROBLEM] SOURCE [FLAG]...\n\n"
		"Runs generated inputs until the source fails or disagrees with the oracle, then\n"
		"saves the smallest failing input that is known to be valid.\n\n"
		"  --gen FILE               gets a seed, and perhaps a size; prints an input\n"
		"  --oracle FILE            a trusted solution; without one, only crashes show\n"
		"  --validator FILE         fails on an invalid input; lets inputs be cut down\n"
		"  --runs N                 (default: 1000)\n"
		"  --seed N                 the first seed (default: 1)\n"
		"  --save FOLDER            (default: your problem's cases, else ./stress)\n" RULE_HELP
				COMMAND_HELP "\nExamples:\n"
		"  judge stress uva-10428 mine.c\n"
		"  judge stress a.cpp --gen gen.py --oracle slow.cpp --validator valid.py\n",

		"usage: judge bundle SOURCE [FLAG]...\n\n"
		"Prints one self-contained file. Includes are found beside the source, through\n"
		"-I, and among the snippets; C that the program does not use is left out.\n\n"
		"  -I FOLDER                look for headers here; may be repeated\n"
		"  --max-bytes N            fit by dropping included code's comments, then layout\n"
		"  --profile NAME           fit that judge's limit (default: the problem's)\n\n"
		"Examples:\n"
		"  judge bundle main.c > submit.c\n"
		"  judge bundle a.cpp -I ac-library --profile codeforces > submit.cpp\n",

		"usage: judge snippet [NAME]...\n\n"
		"Prints these functions or headers and all they need, ready to paste. With no\n"
		"name, prints the catalogue.\n\n"
		"  --max-bytes N            fit by dropping comments, then layout\n\n"
		"Examples:\n"
		"  judge snippet isqrt_u64\n"
		"  judge snippet bignum_read bignum_isqrt bignum_print\n"
		"  judge snippet bignum bignum_fast\n",

		"usage: judge list\n\n"
		"Lists the problems from easy to hard, and which you have tried or solved.\n\n"
		"Examples:\n"
		"  judge list\n",

		"usage: judge show PROBLEM [--hints]\n\n"
		"Prints the task, its limits and its sample; the hints only on request.\n\n"
		"Examples:\n"
		"  judge show sgu-111\n"
		"  judge show sgu-111 --hints\n",

		"usage: judge practice PROBLEM [FOLDER]\n\n"
		"Makes a folder with the task and a starter file. There, 'judge test' judges the\n"
		"file on all of the problem's cases, and records the result.\n\n"
		"Examples:\n"
		"  judge practice sgu-111 try\n",

		"usage: judge new FOLDER [LINK]\n\n"
		"Makes a problem folder: problem.conf, your template, and cases/ for NAME.in and\n"
		"NAME.ans. A link sets the profile, and may stand for the folder's name too.\n\n"
		"Examples:\n"
		"  judge new two-sum\n"
		"  judge new https://codeforces.com/contest/4/problem/A\n",

		"usage: judge import [FILE]... [--into FOLDER] [--port N]\n\n"
		"Makes a problem folder from a Competitive Companion payload or a CPH file. With\n"
		"no file, listens on loopback for the browser extension until its batch is in.\n\n"
		"  --into FOLDER            where the new folders go (default: here)\n"
		"  --port N                 (default: 27121; 0 picks a free one)\n\n"
		"Examples:\n"
		"  judge import --into contest\n"
		"  judge import saved.prob\n",
};

const char *help_text(const char *command) {
	for (size_t i = 0; command && i < COUNT(texts); i++)
		if (same(split_words(texts[i]).items[2], command)) return texts[i];
	return overview;
}

/* Breaks one line at spaces, to fit the screen. */
char *wrapped(const char *text, size_t first_indent, size_t indent) {
	Buffer out = {0};
	for (size_t margin = first_indent; *text; margin = indent) {
		size_t length = strlen(text);
		if (margin + length > SCREEN_WIDTH) length = SCREEN_WIDTH - margin;
		while (length > 0 && text[length] && text[length] != ' ') length--;
		if (length == 0) length = 1 + strcspn(text + 1, " ");

		buffer_format(
				&out, "%s%*s%.*s", out.length ? "\n" : "", (int)margin, "", (int)length, text);
		text += length + strspn(text + length, " ");
	}
	return buffer_text(&out);
}
