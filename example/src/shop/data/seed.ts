export const schema = `
  CREATE TABLE accounts (id INTEGER PRIMARY KEY, name TEXT UNIQUE, password TEXT);
  CREATE TABLE teas (id TEXT PRIMARY KEY, price INTEGER, celsius INTEGER, minutes INTEGER, vessel TEXT, hue INTEGER);
  CREATE TABLE labels (tea TEXT REFERENCES teas, language TEXT, name TEXT, kind TEXT, note TEXT);
  CREATE TABLE photos (id INTEGER PRIMARY KEY, tea TEXT REFERENCES teas, name TEXT, type TEXT, bytes BLOB);
  CREATE TABLE orders (
    number INTEGER PRIMARY KEY, account INTEGER REFERENCES accounts, tea TEXT REFERENCES teas,
    tins INTEGER, total INTEGER, recipient TEXT, email TEXT, address TEXT
  )`

export const teas = `
  INSERT INTO teas VALUES
    ('dragon-well',    88,  80, 2, 'gaiwan', 140),
    ('big-red-robe',  128,  98, 1, 'pot',     32),
    ('jasmine-pearls', 64,  85, 3, 'cup',    350),
    ('silver-needle', 116,  85, 5, 'tin',    235),
    ('iron-goddess',   76,  95, 1, 'gaiwan', 190),
    ('yunnan-gold',    58,  90, 3, 'pot',     78),
    ('ripe-puer',      96, 100, 1, 'tin',     50),
    ('green-snail',    82,  75, 2, 'cup',    160),
    ('keemun',         68,  90, 3, 'pot',    300),
    ('white-peony',    54,  85, 4, 'gaiwan',  10),
    ('lapsang',        72,  95, 3, 'pot',    260),
    ('osmanthus',      62,  90, 2, 'cup',     90);

  INSERT INTO labels VALUES
    ('dragon-well',    'en', 'Dragon Well',      'Green',   'Flat, pan-fired leaves that taste of chestnut and spring.'),
    ('big-red-robe',   'en', 'Big Red Robe',     'Oolong',  'Roasted over charcoal, with warm stone and dark honey.'),
    ('jasmine-pearls', 'en', 'Jasmine Pearls',   'Scented', 'Rolled small, and left overnight among fresh blossom.'),
    ('silver-needle',  'en', 'Silver Needle',    'White',   'Nothing but downy buds. Melon, hay and quiet.'),
    ('iron-goddess',   'en', 'Iron Goddess',     'Oolong',  'Orchid and butter, still singing at the seventh steep.'),
    ('yunnan-gold',    'en', 'Yunnan Gold',      'Black',   'Malt and sweet potato, for mornings that start slowly.'),
    ('ripe-puer',      'en', 'Ripe Pu’er',       'Dark',    'A forest floor after rain, smooth as an old table.'),
    ('green-snail',    'en', 'Green Snail',      'Green',   'Tiny spirals, grown between peach and plum trees.'),
    ('keemun',         'en', 'Keemun',           'Black',   'Cocoa and dried rose. It needs no milk.'),
    ('white-peony',    'en', 'White Peony',      'White',   'A bud and two leaves, dried in the sun.'),
    ('lapsang',        'en', 'Lapsang Souchong', 'Black',   'Pine smoke and longan: a campfire in a cup.'),
    ('osmanthus',      'en', 'Osmanthus Oolong', 'Scented', 'Golden flowers that smell of apricots and autumn.'),
    ('dragon-well',    'zh', '龙井',     '绿茶',   '叶片扁平挺秀，一口栗香，一口春天。'),
    ('big-red-robe',   'zh', '大红袍',   '乌龙茶', '炭火慢焙，岩骨花香，回甘如蜜。'),
    ('jasmine-pearls', 'zh', '茉莉龙珠', '花茶',   '揉成小珠，与鲜花同眠一夜。'),
    ('silver-needle',  'zh', '白毫银针', '白茶',   '只取芽头，满披白毫，清甜安静。'),
    ('iron-goddess',   'zh', '铁观音',   '乌龙茶', '兰香清雅，七泡仍有余香。'),
    ('yunnan-gold',    'zh', '滇红金芽', '红茶',   '麦芽与蜜薯的甜，适合慢慢醒来的早晨。'),
    ('ripe-puer',      'zh', '普洱熟茶', '黑茶',   '像雨后的森林，醇厚顺滑。'),
    ('green-snail',    'zh', '碧螺春',   '绿茶',   '卷曲如螺，长在桃李之间。'),
    ('keemun',         'zh', '祁门红茶', '红茶',   '似花似果似蜜，清饮最好。'),
    ('white-peony',    'zh', '白牡丹',   '白茶',   '一芽二叶，日光晒成。'),
    ('lapsang',        'zh', '正山小种', '红茶',   '松烟香，桂圆汤，杯中一堆篝火。'),
    ('osmanthus',      'zh', '桂花乌龙', '花茶',   '点点金桂，满杯都是秋天。')`
