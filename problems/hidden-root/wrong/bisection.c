/* Verdict: WA. Forty halvings leave an error of 1e-6. */
#include <stdio.h>
#include <stdlib.h>

#define MOST_ASKED 64
#define REACH 1e6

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
	double middle = 0, step = REACH / 2;
	for (int i = 0; i < 40; i++) {
		middle += ask(middle)->value < 0 ? step : -step;
		step /= 2;
	}
	printf("! %.17g\n", middle);
	return 0;
}
