/* The 154 problems of Alefeld, Potra and Shi (ACM TOMS 21, 1995), from 15 families with a
 * parameter. */
#ifndef APS_H
#define APS_H

#include <math.h>
#include <stdint.h>

typedef struct {
	int family;
	double n, low, high;
	long calls;
} aps_problem;

static double aps_poles(double x, int is_slope) {
	double sum = 0;
	int i;
	for (i = 1; i <= 20; i++) sum += (2 * i - 5) * (2 * i - 5) / pow(x - i * i, 3 + is_slope);
	return is_slope ? 6 * sum : -2 * sum;
}

/* Family 4 with a = 0.2 is numbered 0 here, and family 3 has a = -40, -100, -200 for n = 1, 2, 3.
 */
static double aps_either(const aps_problem *p, double x, int is_slope) {
	const double n = p->n, a = n == 1 ? -40 : -100 * (n - 1), rate = 500 * (n + 1);
	switch (p->family) {
	case 1: return is_slope ? cos(x) - 0.5 : sin(x) - x / 2;
	case 2: return aps_poles(x, is_slope);
	case 3: return a * exp(-n * x) * (is_slope ? 1 - n * x : x);
	case 0: return is_slope ? n * pow(x, n - 1) : pow(x, n) - 0.2;
	case 4: return is_slope ? n * pow(x, n - 1) : pow(x, n) - 1;
	case 5: return is_slope ? cos(x) : sin(x) - 0.5;
	case 6:
		return is_slope ? 2 * exp(-n) + 2 * n * exp(-n * x) : 2 * x * exp(-n) - 2 * exp(-n * x) + 1;
	case 7:
		return is_slope ? 1 + pow(1 - n, 2) + 2 * n * (1 - n * x)
						: (1 + pow(1 - n, 2)) * x - pow(1 - n * x, 2);
	case 8: return is_slope ? 2 * x + n * pow(1 - x, n - 1) : x * x - pow(1 - x, n);
	case 9:
		return is_slope ? 1 + pow(1 - n, 4) + 4 * n * pow(1 - n * x, 3)
						: (1 + pow(1 - n, 4)) * x - pow(1 - n * x, 4);
	case 10:
		return is_slope ? exp(-n * x) * (1 - n * (x - 1)) + n * pow(x, n - 1)
						: exp(-n * x) * (x - 1) + pow(x, n);
	case 11: return is_slope ? 1 / ((n - 1) * x * x) : (n * x - 1) / ((n - 1) * x);
	case 12: return is_slope ? pow(x, 1 / n - 1) / n : pow(x, 1 / n) - pow(n, 1 / n);
	case 13: return x == 0 ? 0 : exp(-1 / (x * x)) * (is_slope ? 1 + 2 / (x * x) : x);
	case 14:
		if (x <= 0) return is_slope ? 0 : -n / 20;
		return n / 20 * (is_slope ? 1 / 1.5 + cos(x) : x / 1.5 + sin(x) - 1);
	default:
		if (x < 0 || x * rate > 1) return is_slope ? 0 : exp(x < 0 ? 0.0 : 1.0) - 1.859;
		return is_slope ? rate * exp(rate * x) : exp(rate * x) - 1.859;
	}
}

static double aps_value(double x, void *problem) {
	((aps_problem *)problem)->calls++;
	return aps_either((const aps_problem *)problem, x, 0);
}

static double aps_slope(double x, void *problem) {
	return aps_either((const aps_problem *)problem, x, 1);
}

/* Each row is a family, its bracket, and its n from `from` to `to`. */
static int aps_list(aps_problem *problems) {
	static const struct {
		int64_t family;
		double low, high;
		int from, to, step;
	} rows[] = {{1, 1.5707963267948966, 3.141592653589793, 1, 1, 1}, {2, 0, 0, 1, 10, 1},
			{3, -9, 31, 1, 3, 1}, {0, 0, 5, 4, 12, 2}, {4, 0, 5, 4, 12, 2},
			{4, -0.95, 4.05, 8, 14, 2}, {5, 0, 1.5, 1, 1, 1}, {6, 0, 1, 1, 5, 1},
			{6, 0, 1, 20, 100, 20}, {7, 0, 1, 5, 10, 5}, {7, 0, 1, 20, 20, 1}, {8, 0, 1, 2, 2, 1},
			{8, 0, 1, 5, 20, 5}, {9, 0, 1, 1, 2, 1}, {9, 0, 1, 4, 5, 1}, {9, 0, 1, 8, 15, 7},
			{9, 0, 1, 20, 20, 1}, {10, 0, 1, 1, 1, 1}, {10, 0, 1, 5, 20, 5}, {11, 0.01, 1, 2, 5, 3},
			{11, 0.01, 1, 15, 20, 5}, {12, 1, 100, 2, 6, 1}, {12, 1, 100, 7, 33, 2},
			{13, -1, 4, 1, 1, 1}, {14, -1000, 1.5707963267948966, 1, 40, 1},
			{15, -1000, 1e-4, 20, 40, 1}, {15, -1000, 1e-4, 100, 1000, 100}};
	int count = 0, n;
	unsigned i;
	for (i = 0; i < sizeof rows / sizeof *rows; i++)
		for (n = rows[i].from; n <= rows[i].to; n += rows[i].step) {
			aps_problem problem = {(int)rows[i].family, (double)n, rows[i].low, rows[i].high, 0};
			if (problem.family == 2)
				problem.low = n * n + 1e-9, problem.high = (n + 1) * (n + 1) - 1e-9;
			problems[count++] = problem;
		}
	return count;
}

#endif
