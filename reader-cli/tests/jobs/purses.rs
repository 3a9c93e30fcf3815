use reader_proto::sim::Model;
use serde_json::json;

use crate::desk::*;

on_both_readers!(
    another_purse_in_block_2_needs_consent,
    min_refuses_an_overdraft,
    a_value_block_stands_by_itself,
    a_tag_beside_the_card_does_not_stop_a_debit,
);

const TWENTY: &str = "14000000EBFFFFFF1400000005FA05FA";
const OTHER_PURSE: &str = "0903 0000 F6FCFFFF 09030000 06F906F9";

fn another_purse_in_block_2_needs_consent<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[(5, HUNDRED), (6, OTHER_PURSE)])]);
    assert_eq!(desk.run("value --sector 1 credit 10").exits(2).line()["error"], "needs_consent");
    assert_eq!([desk.stored(5), desk.stored(6)], [HUNDRED.into(), OTHER_PURSE.replace(' ', "")]);
    assert_eq!(desk.run("value --sector 1 credit 10 --yes").exits(0).line()["value"], 110);
    assert!(desk.stored(6).starts_with("6E000000"));
}

fn min_refuses_an_overdraft<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[(5, HUNDRED)])]);
    assert_eq!(desk.run("value debit 101 --sector 1 --min 0").exits(1).line()["error"], "below_min");
    desk.run("value credit 1 --sector 1 --min 0").exits(2);
    assert_eq!(desk.stored(5), HUNDRED);
    assert_eq!(desk.run("value debit 105 --sector 1 --min -5").exits(0).line()["value"], -5);
}

fn a_value_block_stands_by_itself<R: Model>() {
    // Block 1 has condition 001, which allows only decrements, and block 2 has 010, read-only.
    let desk = Desk::<R>::new([card(CLASSIC, &[(5, TWENTY), (7, "FFFFFFFFFFFF BF05A469 FFFFFFFFFFFF")])]);
    let line = desk.run("value --block 5 get").exits(0).line();
    assert_eq!(line, json!({ "value": 20, "block": 5, "uid": "A6A116CB" }));
    let debit = desk.run("value --block 5 debit 1");
    if R::NAME == "rd220" {
        assert_eq!(debit.exits(0).line()["value"], 19);
    } else {
        assert_eq!(debit.exits(2).line()["error"], "unsupported");
        assert_eq!(desk.stored(5), TWENTY);
    }
    assert_eq!(desk.run("value --block 8 get").exits(1).line()["error"], "no_purse");
    desk.run("value --block 8 init 100").exits(0);
    assert_eq!([desk.stored(8), desk.stored(9)], ["640000009BFFFFFF6400000008F708F7".into(), "00".repeat(16)]);
    for refused in ["--block 0 init 1", "--block 11 init 1 --yes", "--block 64 get", "--block 5 --sector 1 get", "get"]
    {
        desk.run(&format!("value {refused}")).exits(2);
    }
}

fn a_tag_beside_the_card_does_not_stop_a_debit<R: Model>() {
    let desk = Desk::<R>::new([card(CLASSIC, &[(5, HUNDRED)]), card(TAG, &[]), card(NTAG, &[])]);
    assert_eq!(desk.run("value debit 30 --sector 1").exits(0).line()["value"], 70);
    assert_eq!(
        Desk::<R>::new([card(TAG, &[])]).run("value debit 1 --sector 1").exits(2).line()["error"],
        "unsupported"
    );
    assert_eq!(Desk::<R>::new([]).run("value debit 1 --sector 1").exits(1).line()["error"], "no_card");
}
