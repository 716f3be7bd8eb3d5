import { messageOf } from '@trunkline/core';
import { ConversionError, type FailedWrite, type Write } from '../errors.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import { mayHaveRun } from '../remote/may-have-run.ts';
import type { Changes, Entry, SentWrite } from '../tracking/entry.ts';
import type { Session } from '../tracking/session.ts';
import { unfit } from '../values/codec.ts';
import { nestedKeys } from '../values/unmapped-keys.ts';
import { assignedId, changesOf, shownIn, sizeOf } from './changes.ts';
import type { Ledger } from './ledger.ts';

/** Undefined if there was nothing to write. */
export type Outcome = Write | FailedWrite | undefined;

/** Sends one entity's write, and finds out what became of one that got no clear answer. No method rejects. */
export class Writer {
  readonly #session: Session;
  readonly #ledger: Ledger;

  constructor(session: Session, ledger: Ledger) {
    this.#session = session;
    this.#ledger = ledger;
  }

  /** An entity's state may have changed since the flush began, so this decides afresh. */
  async write(operation: Write['operation'], entry: Entry): Promise<Outcome> {
    const status = { create: 'new', patch: 'stored', remove: 'removing' }[operation];
    const isDue = (): boolean => entry.status === status && !entry.sent && this.#session.identities.has(entry);
    try {
      if (operation === 'patch' && isDue() && this.#lacksNested(entry)) await this.#fetchNested(entry);
      const changes = isDue() ? this.#changes(operation, entry) : undefined;
      if (!changes) return undefined;
      const sending = this.#send(entry, { operation, ...changes });
      if (operation === 'create') this.#session.expect(entry.model, sending);
      return await sending;
    } catch (error) {
      return { ...writeOf(operation, entry), error, uncertain: false };
    }
  }

  /**
   * Reads the record to see whether a doubtful write was applied. If it was not, it is left to be sent again. It fails
   * if the record cannot tell, or if the flush was `calledAt` a time before the doubt, when its caller could not know.
   */
  async check(entry: Entry, calledAt: number): Promise<Outcome> {
    const { sent, model } = entry;
    if (!sent?.doubt) return undefined;
    const { operation, doubt } = sent;
    const held = (error: unknown): Outcome => ({ ...writeOf(operation, entry), error, uncertain: true });
    if (doubt.at > calledAt) return held(doubt.error);
    if (doubt.isAbsent) return void this.#ledger.refused(entry);
    if (operation === 'create' && model.id.some(({ generated }) => generated)) return held(doubt.error);
    try {
      const id = operation === 'create' ? this.#session.hydrator.idOf(model, sent.record) : (entry.id ?? {});
      const record = await this.#session.endpoint(model).findAfresh(id);
      if (entry.sent !== sent) return undefined;
      const shown = record && shownIn(record, sent, entry, this.#session);
      if (operation === 'remove' ? !record : shown && sizeOf(shown) === sizeOf(sent)) {
        this.#ledger.applied(entry, { ...sent, record: { ...sent.record, ...(operation === 'patch' && record) } });
        return writeOf(operation, entry);
      }
      // The create may have failed because another record has its id.
      if (operation === 'create' && record) return held(doubt.error);
      this.#ledger.refused(entry);
      if (shown) this.#ledger.save(entry, shown);
      return undefined;
    } catch (error) {
      return held(error);
    }
  }

  #changes(operation: Write['operation'], entry: Entry): Changes | undefined {
    if (operation === 'remove') return { record: {}, values: new Map(), links: new Map() };
    const changes = changesOf(entry, this.#session);
    if (operation === 'patch') return sizeOf(changes) > 0 ? changes : undefined;
    const { model } = entry;
    for (const relation of model.owned) {
      if (relation.nullable || relation.many || changes.record[relation.apiField] !== null) continue;
      throw unfit(entry.label, relation, 'it was linked to a new entity while this flush was running');
    }
    const record = { ...assignedId(entry, this.#session), ...changes.record };
    const key = model.root.definition.discriminatorField;
    if (key) record[key] = model.discriminators.find((each) => each.model === model)?.value;
    return { ...changes, record };
  }

  async #send(entry: Entry, sent: SentWrite): Promise<Outcome> {
    const { operation, record } = sent;
    const { model, id } = entry;
    const endpoint = this.#session.endpoint(model);
    const failed = (error: unknown, uncertain: boolean): Outcome => {
      if (uncertain) this.#ledger.doubted(entry, sent, error);
      else this.#ledger.refused(entry);
      return { ...writeOf(operation, entry), error, uncertain };
    };
    entry.sent = sent;
    let result: unknown;
    try {
      if (operation === 'create' || !id) result = await endpoint.create(record);
      else await (operation === 'patch' ? endpoint.patch(id, record) : endpoint.remove(id));
    } catch (error) {
      return failed(error, mayHaveRun(error));
    }
    try {
      this.#ledger.applied(entry, sent, operation === 'create' ? this.#generatedId(entry, result) : undefined);
    } catch (cause) {
      const problem = `the server created it but gave no usable id, so it will not be sent again: ${messageOf(cause)}`;
      const outcome = failed(new ConversionError(problem, { cause }), true);
      this.#session.doubtfulCreates.delete(entry);
      this.#session.identities.delete(entry);
      if (!entry.doomed) entry.status = 'draft';
      return outcome;
    }
    if (operation === 'create' && entry.id) await endpoint.evict(entry.id);
    return writeOf(operation, entry);
  }

  #generatedId({ model }: Entry, result: unknown): ApiRecord {
    const { codec } = this.#session;
    const fields = model.id.filter(({ generated }) => generated);
    return fields.length > 0 ? codec.writeId(fields, codec.readId(fields, result, model.name), model.name) : {};
  }

  /** Whether a patch would replace a nested object whose unmapped keys are unknown. */
  #lacksNested(entry: Entry): boolean {
    const unknown = nestedKeys(entry.model.values).filter((key) => !(key in entry.nested));
    if (unknown.length === 0) return false;
    const { record } = changesOf(entry, this.#session);
    return unknown.some((key) => record[key] != null);
  }

  async #fetchNested(entry: Entry): Promise<void> {
    const { model, id = {} } = entry;
    const record = await this.#session.endpoint(model).findAfresh(id);
    this.#session.hydrator.keepNested(entry, model.values, record ?? {});
  }
}

function writeOf(operation: Write['operation'], { entity, label }: Entry): Write {
  return { operation, entity, label };
}
