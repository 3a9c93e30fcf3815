//! Prints the case, the implementation and the allocations of one operation, rounded up, a line for each contender.
//!
//! This is a program of its own because the counting allocator would slow the libraries that allocate.

fn main() {
    for one in peers::contenders() {
        let counted = allocation_counter::measure(|| (one.repeat)(1));
        println!("{} {} {}", one.case, one.implementation, counted.count_total.div_ceil(one.operations));
    }
}
