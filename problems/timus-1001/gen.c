/* SIZE numbers, as far as 256 KB allows. The shape "digits" makes each one digit long. */
#include "../common/powers.h"

int main(int argc, char **argv) {
	const int count = start_generator(argc, argv, 10, 131072);
	for (int i = 0; i < count && (i < 13000 || shape_is("digits")); i++) {
		const uint64_t n = near_machine_power(UINT64_C(1000000000000000000), 2);
		printf("%" PRIu64 "\n", shape_is("digits") ? n % 10 : n);
	}
	return 0;
}
