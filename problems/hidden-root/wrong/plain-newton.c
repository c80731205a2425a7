/* Verdict: WA. Where the function is flat, a tangent lands far past the root. */
#include <stdio.h>
#include <stdlib.h>

#define MOST_ASKED 64

typedef struct {
	double at, value, slope;
} reply;

static reply replies[MOST_ASKED];
static int asked;

/* One question gives both the value and the slope, so each is asked only once. */
static const reply *ask(double at) {
	char value[64], slope[64];
	int i;
	for (i = 0; i < asked; i++)
		if (replies[i].at == at) return &replies[i];

	printf("? %.17g\n", at);
	fflush(stdout);
	if (asked == MOST_ASKED || scanf("%63s %63s", value, slope) != 2) exit(0);
	const reply latest = {at, strtod(value, NULL), strtod(slope, NULL)};
	replies[asked] = latest;
	return &replies[asked++];
}

int main(void) {
	double x = 0;
	for (int i = 0; i < 40; i++) x -= ask(x)->value / ask(x)->slope;
	printf("! %.17g\n", x);
	return 0;
}
