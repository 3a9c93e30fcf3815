//! What the page on frames shows is from these specs.

use std::fs;
use std::path::Path;

#[test]
fn each_line_of_toml_stands_in_the_file_that_its_block_names() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(root.join("../../../docs/frames.md")).unwrap();
    let mut count = 0;
    for block in page.split("```toml").skip(1).filter_map(|rest| rest.split("```").next()) {
        let mut file = String::new();
        for line in block.trim().lines() {
            match line.strip_prefix("# ") {
                Some(path) => file = fs::read_to_string(root.join("specs").join(path)).unwrap(),
                None => assert!(file.contains(line), "{line}"),
            }
            count += 1;
        }
    }
    assert!(count > 20);
}
