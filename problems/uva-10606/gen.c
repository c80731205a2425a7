/* SIZE numbers, often at or just below a square. */
#include "../common/powers.h"

int main(int argc, char **argv) {
	const int count = start_generator(argc, argv, 8, 100000);
	for (int i = 0; i < count; i++) {
		slow_print(near_power(between(1, 100), 2), 0, "\n");
		slow_release(NULL, NULL);
	}
	puts("0");
	return 0;
}
