//! Random datasets that hold every block which a file can.

use plcs_psm::Dataset;
use plcs_psm::model::{Block, Content, Form, Member, ValueType};
use plcs_psm::raw::{Graph, Id, MemberValue, Packed};

/// SplitMix64, so that a seed gives the same case with every version of every crate.
pub struct Dice(pub u64);

impl Dice {
    pub fn roll(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.roll() % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

fn concrete(member: &Member) -> Vec<Block> {
    member.targets().unwrap().iter().filter(|block| !block.is_abstract() && !block.is_presumed_abstract()).collect()
}

/// For each block that can occur, the block and the member through which it is nearest to the container.
pub fn routes() -> Vec<Option<(Block, &'static Member)>> {
    let mut routes = vec![None; Block::COUNT];
    let mut queue = std::collections::VecDeque::from([Block::container()]);
    while let Some(owner) = queue.pop_front() {
        for member in owner.members().iter().filter(|member| member.owns()) {
            for block in concrete(member) {
                if routes[block.index()].is_none() {
                    routes[block.index()] = Some((owner, place(owner, member, block)));
                    queue.push_back(block);
                }
            }
        }
    }
    routes
}

fn place(owner: Block, member: &'static Member, child: Block) -> &'static Member {
    if member.form == Form::Nested { owner.placement(child).unwrap() } else { member }
}

pub fn dataset(seed: u64) -> Dataset {
    let mut data = Dataset::new();
    let mut maker = Maker { graph: data.parts_mut().0, dice: Dice(seed), routes: routes() };
    for block in Block::all() {
        if maker.routes[block.index()].is_some() {
            maker.place(block);
        }
    }
    // Only the first objects get optional parts, so that the dataset stops growing.
    let (first, mut next) = (maker.graph.len(), 0);
    while next < maker.graph.len() {
        maker.fill(Id(next as u32), next < first);
        next += 1;
    }
    maker.graph.ids().for_each(|id| maker.link(id));
    data
}

struct Maker<'a> {
    graph: &'a mut Graph,
    dice: Dice,
    routes: Vec<Option<(Block, &'static Member)>>,
}

impl Maker<'_> {
    /// An object of `block`, with the owners that it needs.
    fn place(&mut self, block: Block) -> Id {
        let (owner, member) = self.routes[block.index()].unwrap();
        let id = self.graph.create(block);
        if owner != Block::container() {
            let owner = self.place(owner);
            self.graph.adopt(owner, member.index, id);
        }
        id
    }

    /// How many more values a member is to have.
    fn count(&mut self, id: Id, member: &Member, is_rich: bool) -> usize {
        let odds = if member.form == Form::Nested { 30 } else { 3 };
        let extra = if is_rich && self.dice.below(odds) == 0 { 1 + self.dice.below(3) as u32 } else { 0 };
        ((member.count.min + extra).min(member.count.max) as usize)
            .saturating_sub(self.graph.get(id, member.index).len())
    }

    fn fill(&mut self, id: Id, is_rich: bool) {
        let block = self.graph.block(id);
        for member in block.members() {
            for _ in 0..self.count(id, member, is_rich) {
                if let Content::Value(value_type) = member.content {
                    let value = self.value(value_type);
                    self.graph.push(id, member.index, value);
                } else if member.owns() {
                    let choices = concrete(member);
                    let child = if is_rich { self.dice.pick(&choices) } else { simplest(choices) };
                    let (index, child) = (place(block, member, child).index, self.graph.create(child));
                    self.graph.adopt(id, index, child);
                }
            }
        }
    }

    fn link(&mut self, id: Id) {
        let references = self.graph.block(id).members().iter().filter(|it| it.targets().is_some() && !it.owns());
        for member in references {
            for _ in 0..self.count(id, member, true) {
                let start = self.dice.below(self.graph.len());
                let mut around = (start..self.graph.len()).chain(0..start).map(|index| Id(index as u32));
                let target = around.find(|&target| member.accepts(self.graph.block(target)));
                self.graph.push(id, member.index, MemberValue::Object(target.unwrap()));
            }
        }
    }

    fn value(&mut self, value_type: ValueType) -> MemberValue {
        match value_type {
            ValueType::String => MemberValue::Text(self.text()),
            ValueType::LocalizedString => {
                MemberValue::Localized(self.text(), (self.dice.below(2) == 0).then(|| self.text()))
            }
            ValueType::DateTime => {
                let [year, month, day] = [9999, 12, 28].map(|most| 1 + self.dice.below(most));
                let zone = self.dice.pick(&["", "Z", ".25Z", "-05:30"]);
                MemberValue::Text(self.graph.intern(&format!("{year:04}-{month:02}-{day:02}T23:59:59{zone}")))
            }
            ValueType::Double => {
                let any = f64::from_bits(self.dice.roll());
                MemberValue::Real(Packed(self.dice.pick(&[
                    any,
                    any,
                    any,
                    611.0,
                    -0.0,
                    f64::NAN,
                    f64::INFINITY,
                    f64::NEG_INFINITY,
                ])))
            }
            ValueType::Integer => MemberValue::Integer(Packed(self.dice.roll() as i64 >> self.dice.below(64))),
            ValueType::Boolean => MemberValue::Boolean(self.dice.below(2) == 0),
        }
    }

    fn text(&mut self) -> plcs_psm::raw::Symbol {
        let pieces =
            ["a", "Z9", " ", "\t", "\n", "\r", "&", "&amp;", "<", "]]>", "\"", "'", "é", "\u{85}", "\u{FEFF}", "𝄞"];
        let text: String = (0..self.dice.below(6)).map(|_| self.dice.pick(&pieces)).collect();
        self.graph.intern(&text)
    }
}

/// The block that must own the fewest others.
fn simplest(blocks: Vec<Block>) -> Block {
    let required = |block: &Block| block.members().iter().filter(|it| it.owns()).map(|it| it.count.min).sum::<u32>();
    blocks.into_iter().min_by_key(required).unwrap()
}
