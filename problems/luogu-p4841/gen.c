/* SIZE is n. */
#include "../common/generator.h"

int main(int argc, char **argv) {
	printf("%d\n", start_generator(argc, argv, 300, 130000));
	return 0;
}
