/** The four ways in which TOML tells the time. */
export type TomlDateTimeKind = 'offset-date-time' | 'local-date-time' | 'local-date' | 'local-time';

/** A date, a time or both, with every digit that was written. */
export class TomlDateTime {
  /** Which of the parts are present. */
  readonly kind: TomlDateTimeKind;

  constructor(
    /** Such as `1979-05-27`; null in a local time. */
    readonly date: string | null,
    /** Such as `07:32:00.999999`; null in a local date. */
    readonly time: string | null,
    /** `Z`, or such as `-07:00`; null in the three local kinds. */
    readonly offset: string | null,
  ) {
    if (date === null) this.kind = 'local-time';
    else if (time === null) this.kind = 'local-date';
    else this.kind = offset === null ? 'local-date-time' : 'offset-date-time';
  }

  /** The RFC 3339 form. For an offset date-time, `new Date` takes it. */
  toString(): string {
    const { date, time, offset } = this;
    return date !== null && time !== null ? `${date}T${time}${offset ?? ''}` : (date ?? time ?? '');
  }

  /** The RFC 3339 form. */
  toJSON(): string {
    return this.toString();
  }
}

/** Why no calendar or clock shows this value, or null if one does. The grammar has checked its shape. */
export function impossibility({ date, time, offset }: TomlDateTime): string | null {
  if (date !== null) {
    const month = twoDigits(date, 5);
    const day = twoDigits(date, 8);
    if (month < 1 || month > 12) return `there is no month ${month}`;
    if (day < 1 || day > daysIn(twoDigits(date, 0) * 100 + twoDigits(date, 2), month))
      return `${date.slice(0, 7)} has no day ${day}`;
  }
  // Second 60 is a leap second.
  if (time !== null && (twoDigits(time, 0) > 23 || twoDigits(time, 3) > 59 || twoDigits(time, 6) > 60))
    return `${time.slice(0, 8)} is no time of day`;
  if (offset !== null && offset !== 'Z' && (twoDigits(offset, 1) > 23 || twoDigits(offset, 4) > 59))
    return `the offset ${offset} is out of range`;
  return null;
}

function twoDigits(text: string, index: number): number {
  return Number(text.slice(index, index + 2));
}

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
