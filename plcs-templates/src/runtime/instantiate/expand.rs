//! Applies the defaults of pending instances and runs their bindings, which makes drafts.

use plcs_psm::model::{Block, Member};
use plcs_psm::raw::{Packed, TermKind};

use super::drafts::{Link, Progress, Seat};
use super::intake::absent_port;
use super::recall::recall;
use super::runs::Runs;
use super::workspace::{Refused, Workspace};
use crate::runtime::definition::{Definition, Field, KNOWN, Made, Shape, Type, traits};
use crate::runtime::identity::Via;
use crate::runtime::instances::{ByField, DraftId, Entry, Instance, InstanceId, MAX_NESTING, Value};
use crate::runtime::plan::{Constant, PartPlan, Plan, SourcePlan, TargetPlan};

pub(super) struct Expansion<'a, 'w> {
    work: &'a mut Workspace<'w>,
    /// How many instances are being expanded, one inside another.
    depth: usize,
    spare: &'a mut Vec<Runs>,
}

impl<'a, 'w> Expansion<'a, 'w> {
    /// Outer instances go first, as their defaults come before those of the instances that they are given.
    pub fn expand_all(work: &'a mut Workspace<'w>, spare: &'a mut Vec<Runs>) -> Result<(), Refused> {
        let (mut this, mut next) = (Self { work, depth: 0, spare }, 0);
        while next < this.work.store.pending.len() {
            this.expand(InstanceId::pending(next))?;
            next += 1;
        }
        Ok(())
    }

    fn expand(&mut self, instance: InstanceId) -> Result<(), Refused> {
        let (state, Instance { shape, origin, .. }) = (self.work.drafts[instance].expanded, &self.work.store[instance]);
        let (shape, origin) = (*shape, *origin);
        if state == Progress::Done(()) {
            return Ok(());
        } else if state == Progress::Busy || self.depth > MAX_NESTING + 8 || self.is_endless(instance) {
            return Err(self.work.refuse(
                "cycle",
                origin,
                format!("{} needs itself in order to be made", shape.name()),
            ));
        }
        (self.work.drafts[instance].expanded, self.depth) = (Progress::Busy, self.depth + 1);
        let subject = match shape {
            Shape::Template(template) => self.run_template(template.plan(), instance)?,
            Shape::Block(block) => self.run_block(block, instance)?,
        };
        (self.work.drafts[instance].expanded, self.depth) = (Progress::Done(()), self.depth - 1);
        self.work.drafts[instance].subject = subject;
        self.work.drafts.any_subject |= subject.is_some();
        Ok(())
    }

    /// A default can make an instance that has the same default, and so on.
    fn is_endless(&self, instance: InstanceId) -> bool {
        let parent = |it: &InstanceId| Some(self.work.drafts[*it].seat?.parent);
        instance.index() > 2 * MAX_NESTING
            && std::iter::successors(Some(instance), parent).nth(2 * MAX_NESTING).is_some()
    }

    /// Returns its subject.
    fn run_block(&mut self, block: Block, instance: InstanceId) -> Result<Option<Value>, Refused> {
        let draft = self.work.drafts.add(block, Seat { parent: instance, via: Via::Whole, item: None });
        for at in 0..self.work.store.entries(instance).len() {
            let entry = self.work.store.entries(instance)[at];
            self.attach(draft, block.members().get(usize::from(entry.field)), entry, true)?;
        }
        let drafts = &mut *self.work.drafts;
        (drafts[instance].ports, drafts[instance].drafts) =
            (drafts.ports.len()..drafts.ports.len() + 1, draft.0..draft.0 + 1);
        drafts.ports.push(Some(Value::Draft(draft)));
        Ok(Some(Value::Draft(draft)).filter(|&it| self.has_identity(it)))
    }

    /// Returns its subject.
    fn run_template(&mut self, plan: &'static Plan, instance: InstanceId) -> Result<Option<Value>, Refused> {
        if self.work.drafts[instance].seat.is_some_and(|it| matches!(it.via, Via::Part(_))) {
            self.follow_ports(plan, instance)?;
        }
        self.apply_defaults(plan, instance)?;
        if let Some(kept) = recall(self.work, plan, instance) {
            return Ok(Some(Value::Instance(kept, 0)));
        }
        let first = self.work.drafts.count();
        let runs = Runs::open(self.work, plan, instance, self.spare.pop());
        self.work.drafts[instance].drafts = first..self.work.drafts.count();
        if plan.has_inner {
            for &(run, part, value) in runs.parts.iter().filter(|(.., it)| it.instance().is_some()) {
                self.bind(&runs, run, part, value)?;
            }
            // A template's defaults must reach what it is given before that is made, so it goes before those parts.
            for is_given in [false, true] {
                for &(_, part, value) in &runs.parts {
                    if let Some(inner) = value.instance().filter(|_| part.is_given == is_given) {
                        self.expand(inner)?;
                    }
                }
            }
        }
        for &(run, part, value) in runs.parts.iter().filter(|(.., it)| it.instance().is_none()) {
            self.bind(&runs, run, part, value)?;
        }

        let ports = self.work.drafts.ports.len()..self.work.drafts.ports.len() + plan.ports.len();
        self.work.drafts.ports.resize(ports.end, None);
        for (at, source) in ports.clone().zip(&plan.ports) {
            self.feed(&runs, Runs::ROOT, source, |this, entry| {
                this.work.drafts.ports[at] = this.object_of(entry, false)?;
                this.work.drafts.carry(entry.ticket);
                Ok(())
            })?;
        }
        self.work.drafts[instance].ports = ports;
        if plan.exposes {
            self.expose(&runs, instance)?;
        }
        let subject =
            plan.subjects.iter().flat_map(|&part| runs.values_of(part, Runs::ROOT)).find(|&it| self.has_identity(it));
        self.spare.push(runs);
        Ok(subject)
    }

    /// Notes the instances on the ports that are declared with a template.
    fn expose(&mut self, runs: &Runs, instance: InstanceId) -> Result<(), Refused> {
        let mut exposed = Vec::new();
        for ((at, port), source) in (0..).zip(runs.plan.template.ports).zip(&runs.plan.ports) {
            let Made::Template(wanted) = port.ty else { continue };
            self.feed(runs, Runs::ROOT, source, |this, entry| {
                exposed.extend(this.work.world().instance_of(wanted, entry.value).map(|it| (at, it)));
                Ok(())
            })?;
        }
        self.work.store[instance].set_exposed(exposed.into());
        Ok(())
    }

    fn has_identity(&self, value: Value) -> bool {
        let drafts = &*self.work.drafts;
        match value {
            Value::Draft(draft) => {
                let (block, traits) = (drafts[draft].block, traits(drafts[draft].block));
                let is_shared = traits.is_root && (drafts[draft].unique.is_some() || traits.unique.is_some());
                block == KNOWN.identifier || is_shared || drafts.has_identifier(draft)
            }
            _ => value.instance().is_some_and(|inner| drafts[inner].subject.is_some()),
        }
    }

    /// Takes from a private part the values that stand for an optional port which is empty, and gives it the instances
    /// that ports expose. Those are known only once all its siblings have their values.
    fn follow_ports(&mut self, plan: &Plan, instance: InstanceId) -> Result<(), Refused> {
        for at in (0..self.work.store.entries(instance).len()).rev() {
            let entry = self.work.store.entries(instance)[at];
            if let (Value::Instance(source, port), Type::Blocks(..)) =
                (entry.value, plan.fields[usize::from(entry.field)].ty)
                && self.work.store[source].template().is_some_and(|it| it.is_port_optional(port.into()))
                && self.object_of(entry, false)?.is_none()
            {
                self.work.store.entries_mut(instance).remove(at);
            } else if let Some(wanted) = plan.fields[usize::from(entry.field)].ty.template()
                && let Some(source) = entry.value.instance()
                && self.work.store[source].shape != Shape::Template(wanted)
            {
                let is_there = self.object_of(entry, false)?.is_some();
                match self.work.world().instance_of(wanted, entry.value).filter(|_| is_there) {
                    Some(exposed) => self.work.store.entries_mut(instance)[at].value = Value::Instance(exposed, 0),
                    None => drop(self.work.store.entries_mut(instance).remove(at)),
                }
            }
        }
        Ok(())
    }

    fn apply_defaults(&mut self, plan: &'static Plan, instance: InstanceId) -> Result<(), Refused> {
        for default in &plan.defaults {
            // An object that is offered as a default is in the file, whether or not the offer is taken.
            let offered = plan.field_of(&default.source).map_or(&[][..], |it| self.work.store.entries(instance).of(it));
            offered
                .iter()
                .filter(|it| matches!(it.value, Value::Instance(..) | Value::Object(_)))
                .for_each(|it| self.work.drafts.carry(it.ticket));
            let Some(member) = default.member else {
                self.apply_default(instance, &default.source, instance, default.field);
                continue;
            };
            for at in self.work.store.entries(instance).range(default.field) {
                // An instance that is referred to, or is already made, is complete as it is.
                let is_open = |it: &InstanceId| it.is_pending() && self.work.drafts[*it].expanded == Progress::Waiting;
                if let Some(inner) = self.work.store.entries(instance)[at].value.instance().filter(is_open) {
                    self.apply_default(instance, &default.source, inner, member);
                }
            }
        }
        let it = self.work.store.entries(instance);
        let is_missing = |field: &&Field| {
            field.count.min > 0 && !it.has(field.index) && plan.would_use(field.index, |at| it.has(at))
        };
        let Some(missing) = plan.fields.iter().find(is_missing) else { return Ok(()) };
        let message = format!("the required property `{}` of {} is missing", missing.name, plan.template.name);
        Err(self.work.refuse("missing-property", self.work.store[instance].origin, message))
    }

    /// Fills a field of `target` from a source of `instance`, unless it has a value or would not use one.
    fn apply_default(&mut self, instance: InstanceId, source: &'static SourcePlan, target: InstanceId, field: u16) {
        let (world, it) = (self.work.world(), self.work.store.entries(target));
        let is_wanted = |plan: &&Plan| !it.has(field) && plan.would_use(field, |at| it.has(at));
        let Some(plan) = world.template(target).map(Definition::plan).filter(is_wanted) else { return };
        let ty = plan.fields[usize::from(field)].ty;
        let give = |work: &mut Workspace<'_>, entry: Entry| {
            work.store.insert(target, Entry { field, value: entry.value.at_port(source.port()).widened(ty), ..entry });
        };
        match *source {
            SourcePlan::Property(from, _) => {
                for at in 0..world.store.entries(instance).of(from).len() {
                    give(self.work, self.work.store.entries(instance).of(from)[at]);
                }
            }
            SourcePlan::First(from, _) => {
                let least =
                    world.store.entries(instance).of(from).iter().min_by(|a, b| world.compare(a.value, b.value));
                least.copied().into_iter().for_each(|it| give(self.work, it));
            }
            SourcePlan::Constant(ref constant) => {
                let entry = self.constant(constant, Seat { parent: target, via: Via::Given(field), item: None }, field);
                give(self.work, entry);
            }
            SourcePlan::Part(..) | SourcePlan::Item(..) => unreachable!("a default reads no part and no loop"),
        }
    }

    /// Gives a part, which is a draft or a pending instance, the values of its bindings.
    fn bind(&mut self, runs: &Runs, run: usize, part: &'static PartPlan, made: Value) -> Result<(), Refused> {
        for binding in &part.bindings {
            for source in &binding.sources {
                self.feed(runs, run, source, |this, entry| {
                    let (entry, is_required) =
                        (Entry { value: entry.value.widened(binding.ty), ..entry }, source.port().is_none());
                    match (made, binding.target) {
                        (Value::Instance(inner, _), TargetPlan::Field(field)) => {
                            _ = this.work.store.insert(inner, Entry { field, ..entry })
                        }
                        (Value::Draft(draft), TargetPlan::Member(member)) => {
                            this.attach(draft, Some(member), entry, is_required)?
                        }
                        (Value::Draft(draft), TargetPlan::Owner) => this.attach(draft, None, entry, is_required)?,
                        _ => unreachable!("a plan binds members of blocks, and properties of templates"),
                    }
                    Ok(())
                })?;
            }
        }
        Ok(())
    }

    /// Calls `each` with the values of a source, as a run sees them.
    #[inline]
    fn feed(
        &mut self,
        runs: &Runs,
        run: usize,
        source: &'static SourcePlan,
        mut each: impl FnMut(&mut Self, Entry) -> Result<(), Refused>,
    ) -> Result<(), Refused> {
        let (instance, origin) = (runs.instance, self.work.store[runs.instance].origin);
        let mut give =
            |this: &mut Self, entry: Entry| each(this, Entry { value: entry.value.at_port(source.port()), ..entry });
        match *source {
            SourcePlan::Property(field, _) => self
                .work
                .store
                .entries(instance)
                .range(field)
                .try_for_each(|at| give(self, self.work.store.entries(instance)[at])),
            SourcePlan::Part(part, _) => {
                runs.values_of(part, run).try_for_each(|it| give(self, Entry::new(part, it, origin)))
            }
            SourcePlan::Item(scope, _) => {
                runs.item_of(scope, run).map_or(Ok(()), |it| give(self, self.work.drafts.items[it].entry))
            }
            SourcePlan::Constant(ref constant) => {
                let via = Via::Literal(std::ptr::from_ref(constant).addr());
                let entry = self.constant(constant, Seat { parent: instance, via, item: runs.item(run) }, 0);
                give(self, entry)
            }
            SourcePlan::First(..) => unreachable!("only a default asks for the first value"),
        }
    }

    fn constant(&mut self, constant: &'static Constant, seat: Seat, field: u16) -> Entry {
        let origin = self.work.store[seat.parent].origin;
        let mut term = |iri: &'static str, kind: Option<TermKind>| {
            let known = self.work.drafts.fixed_terms.entry((iri.as_ptr().addr(), iri.len()));
            let term = *known.or_insert_with(|| self.work.terms.intern(iri));
            Value::Term(term, kind.or_else(|| self.work.terms.kind(term)).unwrap_or(TermKind::Class))
        };
        let value = match *constant {
            Constant::Text(text) => Value::Text(self.work.graph.intern(text)),
            Constant::Real(value) => Value::Real(Packed(value)),
            Constant::Integer(value) => Value::Integer(Packed(value)),
            Constant::Boolean(value) => Value::Boolean(value),
            Constant::Term(iri, kind) => term(iri, kind),
            Constant::Classification(iri) => {
                let (class, draft) =
                    (term(iri, Some(TermKind::Class)), self.work.drafts.add(KNOWN.classification, seat));
                self.work.drafts[draft].links.push(Link::new(KNOWN.class_ref, class));
                Value::Draft(draft)
            }
            Constant::Instance(template, ref values) => {
                let parent = self.work.start_instance(Shape::Template(template), origin, Some(seat));
                for &(field, ref value) in values {
                    let entry = self.constant(value, Seat { parent, via: Via::Given(field), item: None }, field);
                    let value = entry.value.widened(template.properties[usize::from(field)].ty);
                    self.work.store.entries_mut(parent).push(Entry { value, ..entry });
                }
                Value::Instance(parent, 0)
            }
        };
        Entry::new(field, value, origin)
    }

    /// The draft or the object on the port of an instance. Any other value is returned as it is.
    #[inline]
    fn object_of(&mut self, entry: Entry, is_required: bool) -> Result<Option<Value>, Refused> {
        let Value::Instance(instance, port) = entry.value else { return Ok(Some(entry.value)) };
        let object = if instance.is_pending() {
            if self.work.drafts[instance].expanded != Progress::Done(()) {
                self.expand(instance)?;
            }
            self.work.drafts.port(instance, port)
        } else {
            self.work.world().port(instance, port).map(Value::Object)
        };
        match (object, self.work.store[instance].template()) {
            (None, Some(template)) if is_required => {
                Err(self.work.refuse("absent-port", entry.origin, absent_port(template, port)))
            }
            _ => Ok(object),
        }
    }

    /// Gives a draft a value of a member or, without a member, its owner.
    #[inline]
    fn attach(
        &mut self,
        draft: DraftId,
        member: Option<&'static Member>,
        entry: Entry,
        is_required: bool,
    ) -> Result<(), Refused> {
        let Some(value) = self.object_of(entry, is_required)? else { return Ok(()) };
        let (work, port) = (&mut *self.work, if let Value::Instance(_, port) = entry.value { port } else { 0 });
        let link = |member: &Member, value| Link { ticket: entry.ticket, port, ..Link::new(member.index, value) };
        let (owner, member, child) = match member {
            Some(member) if !member.owns() => {
                work.drafts[draft].links.push(link(member, value));
                return Ok(());
            }
            Some(member) => (Value::Draft(draft), Some(member), value),
            None => {
                (value, work.block_of(value).and_then(|it| it.placement(work.drafts[draft].block)), Value::Draft(draft))
            }
        };
        let member = member.filter(|it| work.block_of(child).is_none_or(|block| it.accepts(block)));
        if let (Value::Draft(inner), Some(member)) = (child, member)
            && work.drafts[inner].owner.is_none()
        {
            work.drafts[inner].owner = Some(link(member, owner));
            if let Value::Draft(owner) = owner {
                work.drafts[owner].links.push(Link { owns: true, ..Link::new(member.index, child) });
            }
            return Ok(());
        }
        let [owner, child] = [owner, child].map(|it| work.block_of(it).map_or("value", Block::name));
        let message = match member {
            Some(_) => format!("the {owner} would own this {child}, which is already elsewhere; give it inline"),
            None => format!("the PSM does not let a {owner} hold a {child}"),
        };
        Err(work.refuse("ownership", entry.origin, message))
    }
}
