#!/bin/sh
# Java, Rust and Go.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

sum_problem p

# usage: language TOOL FILE RIGHT BROKEN
language() {
	have "$1" || { skip "$2: no $1 (default-jdk, rustc, golang-go)" && return; }
	put "$2" "$3" && judge test p "$2" --memory-limit 32
	expect "$2 is a source" 0 '2/2'
	put "bad-$2" "$4" && judge test p "bad-$2"
	expect 'and its error names the file' 1 CE "bad-$2:2"
}
language javac a.java 'package x.y;\nclass Helper {}\npublic class Sum { public static void main(String[] s) { var in = new java.util.Scanner(System.in); System.out.println(in.nextInt() + in.nextInt()); } }\n' 'class A {\nint x = y; }\n'
language rustc a-b.rs 'fn main() { let mut s = String::new(); std::io::stdin().read_line(&mut s).unwrap(); println!("{}", s.split_whitespace().map(|w| w.parse::<i32>().unwrap()).sum::<i32>()); }\n' 'fn main() {\nx; }\n'
language go a_test.go 'package main\nimport "fmt"\nfunc main() { var a, b int; fmt.Scan(&a, &b); fmt.Println(a + b) }\n' 'package main\nfunc main() { x }\n'
if have javac; then
	put Hog.java 'class Hog { public static void main(String[] s) { System.out.println(new long[20000000].length); } }\n'
	judge test p Hog.java --memory-limit 32
	expect "Java's own refusal of memory is MLE" 1 MLE
fi
