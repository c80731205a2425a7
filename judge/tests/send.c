/* send PORT: writes standard input to that port on loopback, and prints the reply. */
#define _XOPEN_SOURCE 700
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

int main(int argc, char **argv) {
	const int channel = socket(AF_INET, SOCK_STREAM, 0);
	struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(0x7F000001)}};
	char bytes[4096];
	ssize_t count;
	if (argc != 2 || channel < 0) return 2;
	address.sin_port = htons((uint16_t)strtol(argv[1], NULL, 10));
	if (connect(channel, (const struct sockaddr *)&address, sizeof address) != 0) return 2;
	while ((count = read(0, bytes, sizeof bytes)) > 0)
		if (write(channel, bytes, (size_t)count) != count) return 2;
	while ((count = read(channel, bytes, sizeof bytes)) > 0)
		fwrite(bytes, 1, (size_t)count, stdout);
	return 0;
}
