/* The help texts. Each starts with its usage line. */
#include "cli.h"

#define RULE_HELP \
	"  --cmd 'COMMAND'          run this in place of a source, from this folder\n" \
	"  --time-limit SECONDS     CPU time (default: the problem's, else 3)\n" \
	"  --memory-limit MIB       peak resident size (default: the problem's, else 256)\n" \
	"  --output-limit MIB       (default: the problem's, else 64)\n" \
	"  --compare MODE           lines (the default), exact or tokens\n" \
	"  --tolerance E            numbers may differ by E, absolute or relative\n" \
	"  --checker FILE           a source or a program that judges the output\n" \
	"  --checker-protocol NAME  testlib (the default) or icpc\n" \
	"  --profile NAME           build and compare as uva, codeforces, timus, atcoder,\n" \
	"                           luogu, leetcode, spoj, kattis or yosupo does; or none\n" \
	"  --sanitize               build with ASan and UBSan\n"

static const char overview[] =
		"usage: judge COMMAND [ARGUMENT]...\n\n"
		"  test      judge a solution on a problem or a folder of cases\n"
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
		"Judges a C, C++ or Python source. With no problem: this folder if it holds\n"
		"cases, else every problem.\n\n" RULE_HELP
		"  --case GLOB              only these cases; may be repeated\n"
		"  -j N                     cases at once (default: the cores)\n"
		"  --shard K/N              only every Nth case, from the Kth\n"
		"  --json FILE              write a report; - is standard output\n"
		"  --junit FILE             the same as JUnit XML\n"
		"  --baseline FILE          list what changed since this --json report\n\n"
		"Examples:\n"
		"  judge test uva-10428 mine.c\n"
		"  judge test contest/a --cmd 'java Main' --time-limit 4\n"
		"  judge test --json new.json --baseline old.json\n",

		"usage: judge stress [PROBLEM] SOURCE [FLAG]...\n\n"
		"Runs generated inputs until the source fails or disagrees with the oracle, then\n"
		"shrinks the input and saves it as a case.\n\n"
		"  --gen FILE               gets a seed, and perhaps a size; prints an input\n"
		"  --oracle FILE            a trusted solution; fails on an invalid input\n"
		"  --validator FILE         reads an input, and fails if it is invalid\n"
		"  --runs N                 (default: 1000)\n"
		"  --seed N                 the first seed (default: 1)\n"
		"  --save FOLDER            (default: your problem's cases, else ./stress)\n" RULE_HELP
		"\nExamples:\n"
		"  judge stress uva-10428 mine.c\n"
		"  judge stress mine.c --gen gen.py --oracle slow.c --runs 5000\n",

		"usage: judge bundle SOURCE\n\n"
		"Prints one self-contained file. Quoted includes are found beside the source,\n"
		"then among the snippets; what the program does not use of them is left out.\n\n"
		"Examples:\n"
		"  judge bundle main.c > submit.c\n",

		"usage: judge snippet [NAME]...\n\n"
		"Prints these functions or headers and all they need, ready to paste. With no\n"
		"name, prints the catalogue.\n\n"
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

		"usage: judge new FOLDER\n\n"
		"Makes a problem folder: problem.conf, main.c, and cases/ for NAME.in and NAME.ans.\n\n"
		"Examples:\n"
		"  judge new two-sum\n",

		"usage: judge import [FILE] [--into FOLDER] [--port N]\n\n"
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
