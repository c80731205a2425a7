/* Draws the tangents that newton_solve takes on x^2 - 2, as an SVG. */
#include "../newton.h"

#include <stdio.h>

#define START 4.0
#define TANGENTS 3
#define LISTED 6

static double iterates[LISTED];
static int count;

static double value_at(double x, void *context) {
	(void)context;
	return x * x - 2;
}

/* The solver asks for the slope once at each iterate. */
static double slope_at(double x, void *context) {
	(void)context;
	if (count < LISTED) iterates[count++] = x;
	return 2 * x;
}

static double across(double x) {
	return 20 + (x - 1) * 150;
}

static double down(double value) {
	return 220 - value * 14;
}

static void draw_step(int i) {
	const double x = iterates[i], top = down(value_at(x, NULL));
	printf("<path d='M%.1f %.1f V%.1f' stroke='#999' stroke-dasharray='3'/>\n", across(x), down(0),
			top);
	printf("<path d='M%.1f %.1f L%.1f %.1f' stroke='#c2571a'/>\n", across(x), top,
			across(iterates[i + 1]), down(0));
	printf("<circle cx='%.1f' cy='%.1f' r='2.5' fill='#c2571a'/>\n", across(x), top);
	printf("<text x='%.1f' y='%.0f' text-anchor='middle'>x%d</text>\n", across(x), down(0) + 18, i);
}

int main(void) {
	double root;
	if (newton_solve(value_at, slope_at, NULL, START, 0, &root) != NEWTON_OK || count < LISTED)
		return 1;
	puts("<svg xmlns='http://www.w3.org/2000/svg' width='500' height='250' font-family='monospace' "
		 "font-size='13'>");
	puts("<rect width='500' height='250' fill='white'/>");
	printf("<path d='M10 %.0f H490' stroke='#555'/>\n", down(0));

	/* A parabola is a quadratic curve, whose control point is where its end tangents meet. */
	const double left = 1, right = START + 0.08;
	printf("<path d='M%.1f %.1f Q%.1f %.1f %.1f %.1f' fill='none' stroke='#1a5fb4' "
		   "stroke-width='2'/>\n",
			across(left), down(value_at(left, NULL)), across((left + right) / 2),
			down(left * right - 2), across(right), down(value_at(right, NULL)));
	for (int i = 0; i < TANGENTS; i++) draw_step(i);

	puts("<text x='16' y='22' fill='#1a5fb4'>f(x) = x^2 - 2</text>");
	for (int i = 0; i < LISTED; i++)
		printf("<text x='16' y='%d'>x%d = %.12f</text>\n", 42 + 17 * i, i, iterates[i]);
	return puts("</svg>") == EOF;
}
