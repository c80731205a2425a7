/* SIZE digits at most, often at or just below a square. */
#include "../common/powers.h"

int main(int argc, char **argv) {
	const int digits = start_generator(argc, argv, 80, 1000);
	slow_print(near_power(digits, 2), 0, "\n");
	return 0;
}
