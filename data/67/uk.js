export default {
uk:{
buddhist:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
japanese:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
roc:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
persian:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
islamic:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
hebrew:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
coptic:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
ethiopic:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
indian:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y G","dd.MM.yy GGGGG"]},
currencySymbols:{PHP:0},
currencyNames:{CUP:"кубинського песо|кубинський песо|кубинські песо|кубинськх песо",LSL:"лесотський лоті",TOP:"тонґанської паанги|тонґанська паанга|тонґанські паанги|тонґанських паанг",TTD:"долара Трінідаду і Тобаґо|долар Трінідаду і Тобаґо|долари Тринідаду і Тобаго|доларів Тринідаду і Тобаго",UAH:"гривні|гривня||гривень"},
zoneNames:{GMT:"за Ґрінвічем",Singapore:"за часом у Сінґапурі",Tonga:"за стандартним часом на островах Тонґа|за літнім часом на островах Тонґа|за часом на островах Тонґа",Yukon:0},
cities:{"Arctic/Longyearbyen":"Лонґйїр","Asia/Bangkok":"Банґкок","Asia/Kuching":"Кучінґ","Asia/Rangoon":"Янґон","Europe/Belgrade":"Белґрад","Europe/Copenhagen":"Копенгаґен","Europe/Gibraltar":"Ґібралтар","Europe/Guernsey":"Ґернсі","Europe/Luxembourg":"Люксембурґ","Europe/San_Marino":"Сан-Маріно","Europe/Zagreb":"Заґреб","Pacific/Gambier":"Ґамбʼєр","Pacific/Guadalcanal":"Ґуадалканал","Pacific/Guam":"Ґуам","Pacific/Rarotonga":"Раротонґа","Pacific/Tongatapu":"Тонґатапу"},
countries:{AG:"Антиґуа і Барбуда",AI:"Анґілья",BA:"Боснія і Герцеґовина",BE:"Бельґія",BL:"Сен-Бартельмі",BQ:"Нідерландські Карибські острови",BR:"Бразілія",CC:"Кокосові (Кілінґ) Острови",CL:"Чілі",CR:"Коста-Ріка",GD:"Ґренада",GF:"Французька Ґвіана",GG:"Ґернсі",GI:"Ґібралтар",GL:"Ґренландія",GP:"Ґваделупа",GT:"Ґватемала",GU:"Ґуам",GY:"Ґайана",HK:"Гонконг, О.А.Р. Китаю",KI:"Кірібаті",LU:"Люксембурґ",MO:"Макао, О.А.Р Китаю",MQ:"Мартініка",MU:"Маврікій",NI:"Нікараґуа",NO:"Норвеґія",PG:"Папуа-Нова Ґвінея",PR:"Пуерто-Ріко",PT:"Портуґалія",PY:"Параґвай",SM:"Сан-Маріно",SR:"Сурінам",ST:"Сан-Томе і Прінсіпі",TO:"Тонґа",TT:"Трінідад і Тобаґо",UY:"Уруґвай",VC:"Сент-Вінсент і Ґренадіни",VI:"Віргінські острови, США"},
measures:{furlong:null,"foot.short":{few:"{0} фути",many:"{0} футів",one:"{0} фут",other:"{0} фута"},"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{BYN:0,RUR:0}}}
