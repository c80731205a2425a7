int mySqrt(int x) {
	(void)x;
	return 0;
}
