use reader_proto::card::{Event, Technology, Watcher};

use crate::rig::*;

on_both_readers!(
    tells_of_each_arrival_and_departure_once,
    is_steady_when_a_poll_misses,
    is_steady_while_a_crowd_grows,
    goes_on_after_an_unplug,
);

fn poll<R: Rig>(watcher: &mut Watcher, reader: &mut Jobs<R>, polls: usize) -> Vec<String> {
    let name = |event| match event {
        Event::Arrived(card) => format!("+{}", card.uid()),
        Event::Left(card) => format!("-{}", card.uid()),
    };
    (0..polls).flat_map(|_| watcher.poll(&mut **reader).unwrap().map(name).collect::<Vec<_>>()).collect()
}

fn tells_of_each_arrival_and_departure_once<R: Rig>() {
    let ((sim, mut reader), mut watcher) = (field::<R>(&[CLASSIC]), Watcher::new());
    assert_eq!(poll(&mut watcher, &mut reader, 10), ["+A6A116CB"]);
    sim.insert(card(TAG, &[]));
    let classic = sim.remove(card(CLASSIC, &[]).id()).unwrap();
    assert_eq!(poll(&mut watcher, &mut reader, 10), ["+E00401000C22E120", "-A6A116CB"]);
    sim.insert(classic);
    assert_eq!(poll(&mut watcher, &mut reader, 10), ["+A6A116CB"]);
    assert_eq!(poll(&mut Watcher::new().only(Technology::Iso15693), &mut reader, 1), ["+E00401000C22E120"]);
}

fn is_steady_when_a_poll_misses<R: Rig>() {
    for (mut watcher, tolerated) in [(Watcher::new(), 2), (Watcher::new().misses(5), 4)] {
        let (sim, mut reader) = field::<R>(&[NTAG]);
        assert_eq!(poll(&mut watcher, &mut reader, 1).len(), 1);
        for _ in 0..3 {
            sim.insert(card(NTAG, &[]));
            assert!(poll(&mut watcher, &mut reader, 1).is_empty());
            sim.remove(card(NTAG, &[]).id());
            assert!(poll(&mut watcher, &mut reader, tolerated).is_empty());
        }
        assert_eq!(poll(&mut watcher, &mut reader, 1), ["-04A1B2C3D4E5F6"]);
    }
}

fn is_steady_while_a_crowd_grows<R: Rig>() {
    let ((sim, mut reader), mut watcher) = (field::<R>(&[]), Watcher::new());
    // Each new card wins the anticollision against those before it.
    for uid in ["01000000", "02000000", "04000000", "08000000", "10000000", "20000000"] {
        sim.insert(card(&format!("classic-1k:{uid}"), &[]));
        assert_eq!(poll(&mut watcher, &mut reader, 8), [format!("+{uid}")]);
    }
}

fn goes_on_after_an_unplug<R: Rig>() {
    let ((sim, mut reader), mut watcher) = (field::<R>(&[CLASSIC]), Watcher::new());
    assert_eq!(poll(&mut watcher, &mut reader, 1), ["+A6A116CB"]);
    sim.unplug();
    assert!((0..5).all(|_| watcher.poll(&mut *reader).is_err()));
    sim.replug();
    sim.insert(card(TAG, &[]));
    assert_eq!(poll(&mut watcher, &mut R::connect(&sim), 10), ["+E00401000C22E120"]);
}
