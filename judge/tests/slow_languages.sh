#!/bin/sh
# Java, Rust and Go.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

sum_problem p

# usage: language TOOL FILE BROKEN <<'END'; the text adds two numbers.
language() {
	have "$1" || { skip "$2: no $1 (default-jdk, rustc, golang-go)" && return; }
	write "$2"
	judge test p "$2" --memory-limit 32
	expect "$2 is a source" 0 '2/2'

	put "bad-$2" "$3"
	judge test p "bad-$2"
	expect 'and its error names the file' 1 CE "bad-$2:2"
}

language javac a.java 'class A {\nint x = y; }\n' <<'END'
package x.y;
class Helper {}
public class Sum {
	public static void main(String[] s) {
		var in = new java.util.Scanner(System.in);
		System.out.println(in.nextInt() + in.nextInt());
	}
}
END
language rustc a-b.rs 'fn main() {\nx; }\n' <<'END'
fn main() {
	let mut line = String::new();
	std::io::stdin().read_line(&mut line).unwrap();
	println!("{}", line.split_whitespace().map(|w| w.parse::<i32>().unwrap()).sum::<i32>());
}
END
language go a_test.go 'package main\nfunc main() { x }\n' <<'END'
package main
import "fmt"
func main() {
	var a, b int
	fmt.Scan(&a, &b)
	fmt.Println(a + b)
}
END

if have javac; then
	put Hog.java 'class Hog { public static void main(String[] s) { System.out.println(new long[20000000].length); } }\n'
	judge test p Hog.java --memory-limit 32
	expect "Java's own refusal of memory is MLE" 1 MLE
fi

if have javac; then
	write Two.java <<'END'
class Helper { public static void main(String[] s) { System.out.println("helper"); } }
public class Two { public static void main(String[] s) { System.out.println(3); } }
END
	judge test p Two.java --case 1
	expect "Java starts at its public class" 0
fi
