/* rows COUNT LEAST MOST [LEAST MOST]: a count, then lines of random numbers of so many digits. */
#include "../../problems/common/generator.h"

int main(int argc, char **argv) {
	if (argc != 4 && argc != 6) return 2;
	shape = "random";
	puts(argv[1]);
	for (long count = strtol(argv[1], NULL, 10); count > 0; count--)
		for (int i = 2; i < argc; i += 2) {
			const int digits =
					between((int)strtol(argv[i], NULL, 10), (int)strtol(argv[i + 1], NULL, 10));
			print_digits(digits, i + 2 < argc ? " " : "\n");
		}
	return 0;
}
