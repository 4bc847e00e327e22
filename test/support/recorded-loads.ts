/**
 * Small projects that were run through Yii's own fixture command. `test/cases/loads/yii-tables.json` has the tables
 * that it left.
 */
import { COUNTED, type Server } from './databases.ts'
import { connection, NEW_ROW, tableNamed, type ProjectParts } from './yii-projects.ts'

export interface RecordedLoad extends ProjectParts {
  /** The databases to run it on. The default is SQLite, MariaDB and PostgreSQL. */
  servers?: Server[]
  /** SQL to run after `boat` and `crew` are created and filled. `COUNTED` stands for an auto-increment `id` column. */
  schema?: string
  /** The arguments that Yii's command was given. The default is `fixture/load *`. */
  args?: string[]
  /** The flags that Formatlab needs in addition. */
  flags?: string[]
  /** The tables to compare, in addition to `boat` and `crew`. */
  tables?: string[]
}

/** The counter of `boat` stands at 4, past a row that was deleted. */
const BASE_SCHEMA = `create table boat (COUNTED, name varchar(20));
  create table crew (COUNTED, name varchar(20), boat_id int, foreign key (boat_id) references boat (id) on delete cascade);
  insert into boat (name) values ('old'), ('older'), ('gone'); delete from boat where id = 3;
  insert into crew (name, boat_id) values ('old', 2);`

export const schemaOf = ({ schema = '' }: RecordedLoad, server: Server) =>
  (BASE_SCHEMA + schema).replaceAll('COUNTED', COUNTED[server])
export const serversOf = ({ servers }: RecordedLoad): Server[] => servers ?? ['sqlite', 'mariadb', 'postgres']

/** Each table as text such as `1 new, 2 next`. The row "next" is inserted first, to show where the counter stands. */
export async function tablesOf(
  { tables = [] }: RecordedLoad,
  ask: (text: string) => Promise<Record<string, unknown>[]>,
) {
  const found: Record<string, string> = {}
  for (const table of ['boat', 'crew', ...tables]) {
    await ask(`insert into ${table} (name) values ('next')`)
    const rows = await ask(`select id, name from ${table} order by id, name`)
    found[table] = rows.map(({ id, name }) => `${id} ${name}`).join(', ')
  }
  return found
}

const BOAT = tableNamed('boat')
const UNLOAD = ['fixture/unload', '*']
const COMMAND = '$this->db->createCommand'
/** A project with one fixture class, for the table `boat`, that has these PHP methods. */
const boat = (methods: string, more: Partial<RecordedLoad> = {}): RecordedLoad => ({
  fixtures: { Boat: BOAT + methods },
  data: { boat: NEW_ROW },
  ...more,
})
const model = (body: string) => ({
  'models/Boat.php': String.raw`<?php namespace app\models; class Boat extends \yii\db\ActiveRecord { ${body} }`,
})
const MODEL_CLASS = String.raw`public $modelClass = 'app\models\Boat';`

const HOOKS: Record<string, RecordedLoad> = {
  'a plain load': boat(''),
  'a plain unload': boat('', { args: UNLOAD }),
  'an empty resetTable()': boat('protected function resetTable() {}'),
  'an empty resetTable(), unloading': boat('protected function resetTable() {}', { args: UNLOAD }),
  'an unload() that a property switches off': boat(
    'public $keep = true; function unload() { if (!$this->keep) parent::unload(); }',
  ),
  'a reset in beforeLoad() only': boat('function unload() {} function beforeLoad() { $this->resetTable(); }'),
  'a reset in load() only, unloading': boat(
    'function unload() {} function load() { $this->resetTable(); parent::load(); }',
    { args: UNLOAD },
  ),
  'a reset in afterUnload()': boat('function unload() {} function afterUnload() { $this->resetTable(); }'),
  'a reset after the rows': boat('function afterLoad() { $this->resetTable(); }'),
  'a delete that leaves the counter': boat(
    `protected function resetTable() { ${COMMAND}()->delete($this->tableName)->execute(); }`,
  ),
  'a delete that is never executed': boat(
    `protected function resetTable() { ${COMMAND}()->delete($this->tableName); }`,
  ),
  'checks that a hook switches off': boat(
    `function beforeLoad() { ${COMMAND}()->setSql('SET FOREIGN_KEY_CHECKS = 0')->execute(); }`,
    { servers: ['mariadb'] },
  ),
  'a delete in SQL': boat(`function unload() { ${COMMAND}('DELETE FROM {{boat}}')->execute(); }`),
  truncateTable: {
    fixtures: { Crew: `${tableNamed('crew')} function unload() { ${COMMAND}()->truncateTable('crew')->execute(); }` },
    data: { crew: NEW_ROW },
  },
  'a model’s deleteAll()': {
    fixtures: { Boat: String.raw`${MODEL_CLASS} function unload() { \app\models\Boat::deleteAll(); }` },
    data: { boat: NEW_ROW },
    files: model(''),
  },
  'a counter set before the rows': boat(
    `function beforeLoad() { ${COMMAND}()->resetSequence('boat', 100)->execute(); }`,
  ),
  'a counter set after the rows': boat(
    `function afterLoad() { ${COMMAND}()->resetSequence($this->tableSchema->fullName, 100)->execute(); }`,
  ),
  'a load() that inserts by itself': boat(`function load() { foreach ($this->getData() as $alias => $row) {
    $this->data[$alias] = array_merge($row, $this->db->schema->insert($this->getTableSchema()->fullName, $row)); } }`),
  'two calls of load()': boat(
    "function load() { parent::load(); $this->dataFile = __DIR__ . '/data/more.php'; parent::load(); }",
    {
      data: { boat: NEW_ROW, more: "[['name' => 'more']]" },
    },
  ),
  'one fixture keeps rows and a later one of its table does not': {
    fixtures: { A: `${BOAT} function unload() {}`, B: String.raw`${BOAT} public $depends = [AFixture::class];` },
    data: { boat: NEW_ROW },
  },
  'a fixture that only holds data': {
    fixtures: { 'Boat:BaseActiveFixture': `${MODEL_CLASS} public $dataFile = __DIR__ . '/data/boat.php';` },
    data: { boat: NEW_ROW },
    files: model(''),
  },
  'an unload() that asks whether anything is loaded': boat('function unload() { if ($this->data) parent::unload(); }'),
  'a load() that asks whether anything is loaded': boat('function load() { if (!$this->data) parent::load(); }'),
  'a loadData() of its own': boat(
    "protected function loadData($file, $throws = true) { return [...parent::loadData($file, $throws), ['name' => 'more']]; }",
  ),
  'a hook that writes to the log': boat(String.raw`function afterLoad() { \Yii::info('loaded'); }`),
  'no data file': { fixtures: { Boat: BOAT } },
  'a data file without a class': boat('', { data: { boat: NEW_ROW, crew: NEW_ROW } }),
}

const KEYS: Record<string, RecordedLoad> = {
  'keys after a given one': boat('', {
    data: { boat: "[['name' => 'a'], ['id' => 50, 'name' => 'b'], ['name' => 'c']]" },
  }),
  'a key of 0': boat('', { data: { boat: "[['id' => 0, 'name' => 'a'], ['id' => '7', 'name' => 'b']]" } }),
  'a key of null or empty text': boat('', {
    servers: ['sqlite', 'mariadb'],
    data: { boat: "[['id' => null, 'name' => 'a'], ['id' => '', 'name' => 'b']]" },
  }),
  'a row of another table’s parent is missing': {
    fixtures: { Crew: tableNamed('crew') },
    data: { crew: "[['name' => 'new', 'boat_id' => 9]]" },
  },
  'fixtures that contradict each other': {
    fixtures: { Boat: BOAT, Crew: tableNamed('crew') },
    data: { boat: NEW_ROW, crew: "[['name' => 'new', 'boat_id' => 9]]" },
    flags: ['--allow-orphans'],
  },
}

const PREFIXED = {
  schema: 'create table x_boat (COUNTED, name varchar(20));',
  tables: ['x_boat'],
  servers: ['sqlite'] as Server[],
}
const prefixed = (more: Partial<RecordedLoad>): RecordedLoad => ({
  ...PREFIXED,
  fixtures: { Boat: tableNamed('{{%boat}}') },
  data: { x_boat: NEW_ROW },
  ...more,
})
/** The parts of a project whose connection is a subclass with this PHP body. */
const subclass = (body: string) => ({
  db: String.raw`['class' => 'app\Db']`,
  files: { 'Db.php': String.raw`<?php namespace app; class Db extends \yii\db\Connection { ${body} }` },
})
const X_PREFIX = "'tablePrefix' => 'x_'"

const PREFIXES: Record<string, RecordedLoad> = {
  'a prefix in a subclass’s init()': prefixed(
    subclass("function init() { parent::init(); $this->tablePrefix = 'x' . '_'; }"),
  ),
  'a prefix in the container': prefixed({
    config: String.raw`'container' => ['definitions' => ['yii\db\Connection' => [${X_PREFIX}]]],`,
  }),
  'a subclass in the container': prefixed({
    ...subclass("public $tablePrefix = 'x_';"),
    db: connection(),
    config: String.raw`'container' => ['singletons' => ['yii\db\Connection' => 'app\Db']],`,
  }),
  'a prefix in a call of the container': prefixed({
    db: "require __DIR__ . '/db.php'",
    files: {
      'config/db.php': String.raw`<?php Yii::$container->set(yii\db\Connection::class, [${X_PREFIX}]); return ${connection()};`,
    },
  }),
  'a prefix in a function': prefixed({ db: String.raw`function () { return new yii\db\Connection([${X_PREFIX}]); }` }),
  'a prefix that a model asks for': prefixed({
    db: connection(X_PREFIX),
    fixtures: { Boat: MODEL_CLASS },
    files: model(String.raw`static function tableName() { return \Yii::$app->db->tablePrefix . 'boat'; }`),
  }),
  'a config that takes the prefix away': prefixed({
    ...subclass("public $tablePrefix = 'x_';"),
    db: String.raw`['class' => 'app\Db', 'tablePrefix' => '']`,
    data: { boat: NEW_ROW },
  }),
}

const DEPOT = {
  servers: ['postgres'] as Server[],
  schema: 'create schema depot; create table depot.boat (COUNTED, name text);',
  tables: ['depot.boat'],
}
const SET_PATH = "createCommand('SET search_path TO depot, public')->execute();"

const IN_DEPOT = String.raw`['pgsql' => ['class' => 'yii\db\pgsql\Schema', 'defaultSchema' => 'depot']]`

const POSTGRES: Record<string, RecordedLoad> = {
  'a search path in a handler': boat('', {
    ...DEPOT,
    db: connection(`'schemaMap' => ${IN_DEPOT}, 'on afterOpen' => function ($e) { $e->sender->${SET_PATH} }`),
  }),
  'a search path in a subclass': boat('', {
    ...DEPOT,
    ...subclass(`public $schemaMap = ${IN_DEPOT};
      protected function initConnection() { parent::initConnection(); $this->${SET_PATH} }`),
  }),
  'a search path in a subclass’s handler': boat('', {
    ...DEPOT,
    ...subclass(`public $schemaMap = ${IN_DEPOT};
      function init() { $this->on(self::EVENT_AFTER_OPEN, function () { $this->pdo->exec("SET search_path = 'depot'"); }); }`),
  }),
  'a table with its schema': {
    ...DEPOT,
    fixtures: { Boat: tableNamed('{{depot}}.{{boat}}') },
    data: { 'depot.boat': NEW_ROW },
  },
  'a table with the default schema': {
    ...DEPOT,
    fixtures: { Boat: tableNamed('public."boat"') },
    data: { boat: NEW_ROW },
  },
  'a sequence that starts later': boat('', {
    servers: ['postgres'],
    schema: 'alter sequence boat_id_seq start with 2;',
    data: { boat: "[['name' => 'a'], ['name' => 'b']]" },
  }),
  'a trigger that deletes elsewhere': boat('', {
    servers: ['postgres'],
    schema: `create function tidy() returns trigger language plpgsql as 'begin delete from crew; return null; end';
      create trigger tidy after delete on boat execute function tidy();`,
  }),
  'a trigger of a partition': {
    servers: ['postgres'],
    schema: `create table log (id serial, name text) partition by list (name); create table rest partition of log default;
      create function shout() returns trigger language plpgsql as 'begin new.name = upper(new.name); return new; end';
      create trigger shout before insert on rest for each row execute function shout();`,
    fixtures: { Log: tableNamed('log') },
    data: { log: "[['id' => 0, 'name' => 'new']]" },
    tables: ['rest'],
  },
  'triggers without InitDbFixture': {
    servers: ['postgres'],
    schema: `create function shout() returns trigger language plpgsql as 'begin new.name = upper(new.name); return new; end';
      create trigger shout before insert on crew for each row execute function shout();`,
    config: String.raw`'controllerMap' => ['fixture' => ['class' => 'yii\console\controllers\FixtureController', 'globalFixtures' => []]],`,
    fixtures: { Crew: tableNamed('crew') },
    data: { crew: NEW_ROW },
  },
}

const OTHERS: Record<string, RecordedLoad> = {
  'a trigger that fills another fixture’s table': {
    servers: ['sqlite'],
    schema: "create trigger hire after insert on boat begin insert into crew (name) values ('hired'); end;",
    fixtures: { Boat: BOAT, Crew: `${tableNamed('crew')} public $depends = [BoatFixture::class];` },
    data: { boat: NEW_ROW, crew: NEW_ROW },
  },
  'a trigger that is let delete elsewhere': boat('', {
    servers: ['sqlite', 'mariadb'],
    schema: 'create trigger tidy after delete on boat for each row begin delete from crew; end;',
    flags: ['--yes'],
  }),
  'a connection that is not strict': boat('', {
    servers: ['mariadb', 'mysql'],
    db: connection(`'on afterOpen' => function ($e) { $e->sender->createCommand("SET sql_mode = ''")->execute(); }`),
    data: { boat: "[['name' => 'a'], ['name' => str_repeat('long', 9)]]" },
  }),
  'a backed enum': boat('', {
    data: { boat: String.raw`[['id' => app\Size::Large, 'name' => app\Size::Large]]` },
    files: { 'Size.php': '<?php namespace app; enum Size: int { case Large = 7; }' },
  }),
  'a connection with a time zone': {
    servers: ['mariadb', 'mysql'],
    schema:
      'create table log (COUNTED, at timestamp null, name varchar(20)); create trigger stamp before insert on log for each row set new.name = unix_timestamp(new.at);',
    db: connection(
      `'on afterOpen' => function ($e) { $e->sender->createCommand("SET time_zone = '+03:00'")->execute(); }`,
    ),
    fixtures: { Log: tableNamed('log') },
    data: { log: "[['at' => '2024-06-02 12:00:00']]" },
    tables: ['log'],
  },
  'a connection with a time zone in its init command': {
    servers: ['mariadb', 'mysql'],
    schema:
      'create table log (COUNTED, at timestamp null, name varchar(20)); create trigger stamp before insert on log for each row set new.name = unix_timestamp(new.at);',
    db: connection(`'attributes' => [PDO::MYSQL_ATTR_INIT_COMMAND => "SET time_zone = '+03:00'"]`),
    fixtures: { Log: tableNamed('log') },
    data: { log: "[['at' => '2024-06-02 12:00:00']]" },
    tables: ['log'],
  },
  'a connection without support for JSON': {
    servers: ['postgres'],
    schema: "create table log (COUNTED, name text, doc jsonb check (jsonb_typeof(doc) = 'object'));",
    db: connection(String.raw`'schemaMap' => ['pgsql' => ['class' => 'yii\db\pgsql\Schema',
      'columnSchemaClass' => ['class' => 'yii\db\pgsql\ColumnSchema', 'disableJsonSupport' => true]]]`),
    fixtures: { Log: tableNamed('log') },
    data: { log: `[['name' => 'new', 'doc' => '{"a": 1}']]` },
    tables: ['log'],
  },
  'a table that the container gives a fixture': boat('', {
    servers: ['sqlite'],
    config: String.raw`'container' => ['definitions' => ['app\fixtures\BoatFixture' => ['tableName' => 'crew']]],`,
    data: { crew: NEW_ROW },
  }),
  'a MyISAM table': {
    servers: ['mariadb', 'mysql'],
    schema: "create table log (COUNTED, name text) engine = MyISAM; insert into log values (9, 'old');",
    fixtures: { Log: tableNamed('`log`') },
    data: { log: "[['name' => 'a'], ['name' => 'b']]" },
    tables: ['log'],
  },
  'globals of a subclass of the command': {
    servers: ['sqlite'],
    args: ['fixture/load', 'Boat'],
    config: String.raw`'controllerMap' => ['fixture' => 'app\Command'],`,
    fixtures: { Boat: BOAT },
    data: { boat: NEW_ROW },
    files: {
      'Command.php': String.raw`<?php namespace app; class Command extends \yii\console\controllers\FixtureController {
        public $globalFixtures = ['yii\test\InitDb', 'app\seeds\Boat']; }`,
      'seeds/BoatFixture.php': String.raw`<?php namespace app\seeds; class BoatFixture extends \yii\test\ActiveFixture { ${tableNamed('crew')} }`,
      'seeds/data/crew.php': `<?php return ${NEW_ROW};`,
    },
  },
}

export const RECORDED_LOADS = { ...HOOKS, ...KEYS, ...PREFIXES, ...POSTGRES, ...OTHERS }
