//! Which of several equal records with no identifier are one in a merge, where other records refer to them.
//!
//! Counting would give one document the hard copy of another. So a first pass, the survey, takes all that are equal
//! for one and notes their users. Those that have users in common are then given one number.

use foldhash::HashMap;

use crate::runtime::identity::Key;

/// For each record that the survey has decided on, its number among the equal ones of all inputs.
pub(crate) type Pairing = HashMap<u32, u32>;

/// What refers to a record.
#[derive(Clone, Copy)]
pub(super) enum User {
    Identified(Key),
    /// The record with this number, which has no identifier either.
    Record(u32),
}

/// A whole record with no identifier.
pub(super) struct Unidentified {
    pub number: u32,
    pub input: usize,
    pub content: Key,
    /// If it has a key, the first record with that. The survey has then taken it for any equal one.
    pub key: Option<u32>,
    /// Whether it is a block that refers to no record. Then only its users say what it is about.
    pub is_bare: bool,
}

#[derive(Default)]
pub(super) struct Survey {
    /// Each comes after those that it refers to.
    pub records: Vec<Unidentified>,
    pub users: HashMap<u32, Vec<User>>,
}

/// A user as every input knows it: by its identity, or by its content and its number in the pairing.
type Name = (Key, Option<u32>);

/// What a record finds one of an earlier input by.
#[derive(PartialEq, Eq, Hash)]
enum Clue {
    Key(u32),
    AllUsers(Vec<Name>),
    User(Name),
    None,
}

impl Survey {
    /// Empty if the survey has joined nothing that it should not have, so that its pass stands.
    pub fn pairing(&self) -> Pairing {
        let (mut pairing, mut sets) = (Pairing::default(), HashMap::<Key, Vec<usize>>::default());
        if self.records.iter().all(|it| it.key.is_none()) {
            return pairing;
        }
        (0..).zip(&self.records).for_each(|(at, it)| sets.entry(it.content).or_default().push(at));
        let mut sets: Vec<_> = sets.into_values().collect();
        sets.retain(|set| set.len() > 1 && set.iter().any(|&it| self.records[it].key.is_some()));
        // Users go first, as what they refer to is paired by them.
        sets.sort_unstable_by_key(|set| std::cmp::Reverse(set[0]));
        let contents: HashMap<u32, Key> = self.records.iter().map(|it| (it.number, it.content)).collect();
        for set in sets {
            let name = |user: &User| match *user {
                User::Identified(key) => Some((key, None)),
                User::Record(number) => Some((*contents.get(&number)?, pairing.get(&number).copied())),
            };
            let with_users = set.into_iter().map(|it| &self.records[it]).map(|record| {
                let mut users: Vec<_> = self.users.get(&record.number).into_iter().flatten().filter_map(name).collect();
                users.sort_unstable();
                (record, users)
            });
            let mut equals: Vec<_> = with_users.collect();
            equals.sort_by_key(|(it, _)| it.input);
            pair(&equals, &mut pairing);
        }
        pairing
    }
}

/// Numbers equal records, which are in the order of their inputs. No two of one input get one number.
fn pair(equals: &[(&Unidentified, Vec<Name>)], pairing: &mut Pairing) {
    let (mut numbers, mut has_users) = (HashMap::<Clue, Vec<usize>>::default(), Vec::<bool>::new());
    for input in equals.chunk_by(|a, b| a.0.input == b.0.input) {
        let (mut free, mut is_taken) = (HashMap::default(), vec![false; has_users.len()]);
        let mut chosen = vec![None; input.len()];
        for round in 0..4 {
            for ((record, users), chosen) in input.iter().zip(&mut chosen).filter(|(_, it)| it.is_none()) {
                let clues = match round {
                    0 => Vec::from_iter(record.key.map(Clue::Key)),
                    1 => vec![Clue::AllUsers(users.clone())],
                    2 => users.iter().map(|&it| Clue::User(it)).collect(),
                    _ if record.is_bare && !users.is_empty() => vec![Clue::AllUsers(Vec::new())],
                    _ => vec![Clue::None],
                };
                let mut lists: Vec<_> = clues.iter().filter_map(|it| numbers.get_key_value(it)).collect();
                // A user of few says most.
                lists.sort_by_key(|(_, list)| list.len());
                *chosen = lists.into_iter().find_map(|(clue, list)| {
                    free.entry(clue).or_insert_with(|| list.iter().copied()).find(|&it| !is_taken[it])
                });
                chosen.iter().for_each(|&it| is_taken[it] = true);
            }
        }
        for ((record, users), chosen) in input.iter().zip(chosen) {
            let number = chosen.unwrap_or(has_users.len());
            has_users.resize(has_users.len().max(number + 1), false);
            has_users[number] |= !users.is_empty();
            let clues = users.iter().map(|&it| Clue::User(it)).chain([Clue::AllUsers(users.clone()), Clue::None]);
            clues.chain(record.key.map(Clue::Key)).for_each(|clue| numbers.entry(clue).or_default().push(number));
            pairing.insert(record.number, number as u32);
        }
        numbers.entry(Clue::AllUsers(Vec::new())).or_default().retain(|&it| !has_users[it]);
    }
}
