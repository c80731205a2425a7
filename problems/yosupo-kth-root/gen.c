/* SIZE queries, most of them at or beside a power. */
#include "../common/powers.h"

int main(int argc, char **argv) {
	const int count = start_generator(argc, argv, 20, 500000);
	printf("%d\n", count);
	for (int i = 0; i < count; i++) {
		const int k = between(1, one_in(2) ? 6 : 64);
		printf("%" PRIu64 " %d\n", near_machine_power(UINT64_MAX, k), k);
	}
	return 0;
}
