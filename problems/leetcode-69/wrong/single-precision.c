/* Verdict: WA. A float cannot tell k^2 - 1 from k^2 once k passes 4,096. */
int mySqrt(int x) {
	volatile float guess = 46341;
	int step;
	for (step = 0; step < 40; step++) guess = (guess + (float)x / guess) / 2;
	return (int)guess;
}
