/* SIZE strings; the shape "longest" gives each ten digits. */
#include "../common/generator.h"

int main(int argc, char **argv) {
	const int count = start_generator(argc, argv, 5, 1000);
	printf("%d\n", count);
	for (int i = 0; i < count; i++) {
		const int length = shape_is("longest") ? 10 : between(1, 10);
		for (int k = 1; k < length; k++) putchar(one_in(4) ? '0' : '0' + between(0, 9));
		printf("%c\n", "1379"[between(0, 3)]);
	}
	return 0;
}
