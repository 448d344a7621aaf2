/** The mutants that no call through the scoreboard's configs can show, each with the reason. They are model-labelled. */
export const EQUIVALENT: Readonly<Record<string, string>> = {
  'LocalDateTime.ofEpochSecond: nanoOfSecond = «0 → 1»;': 'Every caller passes the nanoseconds',
  'Instant.query: lDate() || _query === TemporalQueries.localTime() || _query «=== → !==» TemporalQueries.chronology() || _query ':
    'The queries that the paired members make give null either way',
  'IsoChronology.resolveDate: var _date = LocalDate.of(_y3, 1, «1 → 2»).plusWeeks(_aw - 1).with(TemporalAdjust':
    'The ISO formats have no weeks',
  'Instant.getLong: return MathUtil.«intDiv → floorDiv»(this._nanos, 1e3);': 'The nanoseconds are never negative',
  'DateTimePrintContext.DateTimePrintContext: if (arguments.length === «2 → 3» && arguments[1] instanceof DateTimeForm':
    'An instant is printed without the locale or its symbols',
  'LocalDate._get: return MathUtil.intDiv(this._day - 1, «7 → 8») + 1;': 'No paired member asks for this field',
  'InstantPrinterParser.print: var digit = MathUtil.«intDiv → floorDiv»(inNano, div);':
    'The nanoseconds are never negative',
  'DateTimeFormatterBuilder._appendValue: if (width «< → <=» 1 || width > MAX_WIDTH) {':
    'The format that a parse builds has no width of 1',
  'ValueRange.isIntValue: return this.minimum() «>= → >» MathUtil.MIN_SAFE_INTEGER && this.maxim':
    'No range that is checked as an int starts there',
  'IsoChronology.resolveDate: if (year «!= → ==» null) {': 'The ISO formats have no year of an era',
  'DateTimeBuilder._mergeTime: this._addFieldValue(ChronoField.HOUR_OF_DAY, ch === 24 ? «0 → 1» : ch);':
    'The ISO formats have no clock hour',

  'LinearRing.validateConstruction: if (this.getCoordinateSequence().size() «>= → >» 1 && this.getCoordinateSequence().size(':
    'A line of one point is refused before this',
  'HCoordinate.constructor_: const p1 = arguments[«0 → 1»], p2 = arguments[1];': 'No paired member calls this overload',
  'Polygon.isRectangle: for (let i = «0 → 1»; i < 5; i++) {': "A ring's first point is also its last",
  'HCoordinate.constructor_: const p = arguments[«0 → 1»];': 'No paired member calls this overload',
  'DD.divide: return _DD.copy(this).selfDivide(y, «0 → 1»);': 'No paired member calls this overload',
};
