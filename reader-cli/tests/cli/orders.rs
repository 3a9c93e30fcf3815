//! What a script can make `sim` do through its standard input.

use crate::common::{Live, Run, run};

struct Till {
    simulator: Live,
    options: String,
}

impl Till {
    /// A reader with a card whose purse holds 100.
    fn open(reader: &str) -> Self {
        let mut simulator = Live::start(&format!("sim --listen 0 --reader {reader} --card classic-1k:A6A116CB"));
        let options = format!("--port {} --reader {reader} --json", simulator.line());
        let till = Self { simulator, options };
        till.value("init 100").exits(0);
        till
    }

    #[track_caller]
    fn order(&mut self, order: &str, answer: &str) {
        self.simulator.write(format!("{order}\n"));
        assert_eq!(self.simulator.line(), answer);
    }

    fn value(&self, action: &str) -> Run {
        run(&format!("{} --timeout 3000 value --sector 1 {action}", self.options))
    }

    #[track_caller]
    fn balance(&self) -> i64 {
        self.value("get").exits(0).json()[0]["value"].as_i64().unwrap()
    }
}

#[test]
fn a_purse_outlasts_a_removal_and_an_unplug() {
    let mut till = Till::open("dl990");
    till.order("remove A6A116CB", "removed A6A116CB");
    till.value("get").exits(1);
    till.order("insert a6a116cb", "inserted A6A116CB");
    assert_eq!(till.balance(), 100);

    till.order("unplug", "unplugged");
    till.value("get").exits(3);
    till.order("replug", "replugged");
    assert_eq!(till.balance(), 100);
}

#[test]
fn a_debit_whose_reply_is_lost_is_made_once() {
    for (reader, debit) in [
        ("dl990", "mifare decrement --sector 1 --amount 30"),
        ("rd220", "mifare open-and-write --block 5 --data 46000000B9FFFFFF4600000005FA05FA"),
    ] {
        let mut till = Till::open(reader);
        till.order("lose-reply", "losing-reply");
        assert_eq!(till.balance(), 100, "reads are still answered");
        run(&format!("{} --timeout 2000 send {debit}", till.options)).exits(4);
        assert_eq!(till.balance(), 70);
    }
}

#[test]
fn a_torn_debit_is_in_doubt_and_the_card_is_gone() {
    let mut till = Till::open("rd220");
    till.order("tear 16", "tearing");
    till.value("debit 30").exits(4);
    till.order("insert A6A116CB", "inserted A6A116CB");
    assert_eq!(till.balance(), 70);
}
