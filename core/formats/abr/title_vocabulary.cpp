#include "core/formats/abr/title_vocabulary.h"

#include "core/formats/abr/trace_fields.h"

namespace aurium {

std::vector<VocabularyEntry> titleVocabulary() {
    using Role = WordRole;
    using Field = TraceField;
    using Kind = Stimulus::Kind;
    using Side = RecordingChannel::Side;
    return {
        {Role::Ear, Ear::Right,
         "right|right ear|rt|rechts|rechte|rechtes|rechten|rechter|rechtem|droite|droit|dte|od|derecho|derecha|der|"
         "dcho|dcha|우|우측|우이|오른|오른쪽|右"},
        {Role::Ear, Ear::Left,
         "left|left ear|lt|li|links|linke|linkes|linken|linker|linkem|gauche|gche|og|izquierdo|izquierda|izq|izdo|"
         "izda|izqdo|oi|좌|좌측|좌이|왼|왼쪽|左"},
        {Role::EarOrArticle, Ear::Right, "re|ad"},
        {Role::EarOrArticle, Ear::Left, "le|as"},

        {Role::Decibel, "db|decibel|decibels|dezibel|decibelios|데시벨|分贝|分貝"},
        {Role::Reference, LevelReference::NHl, "nhl|hl|n hl|hl n|hn|정상청력레벨|正常听力级|听力级"},
        {Role::Reference, LevelReference::EHl, "ehl"},
        {Role::Reference, LevelReference::Sl, "sl|감각레벨|感觉级"},
        {Role::Reference, LevelReference::Spl, "spl|음압레벨|声压级"},
        {Role::Reference, LevelReference::PeSpl, "pe spl|p e spl|p spl|ppe spl|peak spl|spl pe|峰等效声压级"},

        {Role::Transducer, Transducer::Air,
         "air|ac|air conduction|ll|luft|luftleitung|ca|aérienne|aérien|va|aérea|aéreo|기도|기전도|공기 전도|气导|氣導|"
         "空气传导|气传导"},
        {Role::Transducer, Transducer::Insert,
         "insert|inserts|insert earphone|insert earphones|insert phone|insert phones|insert headphones|er 3|er 3 a|"
         "er 3 c|er 2|ip 30|einsteckhörer|einsteck|écouteurs inserts|intra auriculaires|inserción|inserto|insertos|"
         "auriculares de inserción|삽입|삽입형|삽입 이어폰|삽입형 이어폰|인서트|插入式|插入式耳机|插入耳机"},
        {Role::Transducer, Transducer::Headphone,
         "head phone|head phones|headset|phones|supra aural|tdh|tdh 39|tdh 49|dd 45|kopfhörer|casque|auricular|"
         "auriculares|cascos|헤드폰|耳机|耳機|头戴式|头戴式耳机|压耳式|压耳式耳机"},
        {Role::Transducer, Transducer::Speaker,
         "speaker|loud speaker|free field|sound field|lautsprecher|freifeld|haut parleur|champ libre|altavoz|"
         "campo libre|스피커|음장|扬声器|声场"},
        {Role::Transducer, Transducer::Bone,
         "bone|bc|bone conduction|bone conductor|bone vibrator|bone oscillator|vibrator|b 71|b 81|kl|knochen|"
         "knochenleitung|knochenhörer|knochenleitungshörer|co|osseuse|osseux|vibrateur|vo|ósea|óseo|vibrador|골도|"
         "골전도|골진동기|骨导|骨導|骨传导|骨振器|骨导耳机"},

        {Role::Stimulus, Kind::Click,
         "click|clicks|clk|klick|klicks|klickreiz|clic|clics|클릭|클릭음|短声|短聲|咔嗒声"},
        {Role::Stimulus, Kind::Tone,
         "tone|tones|tb|tp|burst|bursts|pip|pips|tone burst|tone bursts|tone pip|tone pips|ton|töne|ton burst|tonpuls|"
         "tonimpuls|tonal|tonale|bouffée|bouffées|tono|tonos|ráfaga|톤|버스트|톤핍|순음|短纯音|短純音|短音|纯音"},
        {Role::Stimulus, Kind::Chirp, "chirp|chirps|처프|첩|처프음|啁啾|啁啾声"},
        {Role::ChirpVariant, ChirpVariant::Ce, "ce"},
        {Role::ChirpVariant, ChirpVariant::LevelSpecific, "ls|level specific"},
        {Role::ChirpVariant, ChirpVariant::IChirp, "ichirp"},
        {Role::ChirpVariant, ChirpVariant::Narrow,
         "nb|narrow band|schmalband|bande étroite|banda estrecha|협대역|窄带"},
        {Role::Hertz, 1, "hz|hertz|헤르츠|赫|赫兹"},
        {Role::Hertz, 1000, "k|khz|k hz|kilohertz|킬로헤르츠|千赫|千赫兹"},
        {Role::PerSecond, "pps|cps|per s|per sec|per second|pro s|pro sekunde|par seconde|por segundo|次每秒"},

        {Role::Polarity, Polarity::Rarefaction,
         "rarefaction|rarefied|rarefac|raref|rare|rar|sog|sogreiz|rarefaktion|rarefacción|희박|희박상|희박파|疏波|稀疏|"
         "稀疏波|疏相"},
        {Role::Polarity, Polarity::Condensation,
         "condensation|condens|cond|con|compression|druck|druckreiz|kondensation|condensación|압축|압축상|압축파|密波|"
         "密集|密集波|压缩波|密相"},
        {Role::Polarity, Polarity::Alternating,
         "alternating|alternate|alternated|altern|alt|alternierend|wechselnd|alterné|alternée|alternant|alternante|"
         "alterna|alternada|alternado|교대|교대상|교번|交替|交替波"},
        {Role::Polarity, Polarity::Both, "both polarities"},

        {Role::Side, Side::Ipsilateral, "ipsi|ipsi lateral|ipsilatérale|homolatéral|homolatérale|동측|同侧|同側"},
        {Role::Side, Side::Contralateral,
         "contra|contra "
         "lateral|kontra|kontralateral|contro|controlatéral|controlatérale|gegenohr|대측|반대측|반대쪽|对侧|"
         "對側"},

        {Role::Species, Species::Human, "human|humans|mensch|humain|humano|사람|인간|人类"},
        {Role::Species, Species::Animal,
         "animal|animals|mouse|mice|rat|rats|gerbil|guinea pig|chinchilla|hamster|rabbit|ferret|cat|dog|monkey|macaque|"
         "tier|maus|mäuse|ratte|meerschweinchen|katze|hund|souris|cobaye|gerbille|chien|ratón|ratones|rata|cobaya|"
         "perro|gato|동물|마우스|생쥐|쥐|흰쥐|랫드|기니피그|动物|小鼠|大鼠|豚鼠|沙鼠"},

        {Role::Masked, "masked|mskd|maskiert|vertäubt|masqué|masquée|assourdi|assourdie|enmascarado|enmascarada"},
        {Role::Masking,
         "mask|masking|masker|msk|maskierung|vertäubung|vert|masquage|masque|assourdissement|enmascaramiento|enmasc|"
         "enm|máscara|ensordecimiento|차폐|차폐음|마스킹|掩蔽|遮蔽"},
        {Role::Unmasked, "unmasked|unmask|nomask|nomasking|nonmasked|unmaskiert|unvertäubt|nonmasqué|desenmascarado"},
        {Role::Noise, "noise|white noise|wn|nbn|bbn|rauschen|bruit|bruit blanc|ruido|ruido blanco|잡음|소음|백색 "
                      "잡음|噪声|白噪声|噪音"},
        {Role::Not,
         "no|not|non|without|wo|ohne|kein|keine|nicht|sans|pas|pas de|sin|비|무|미|无|無|未|非|不|没有|未加|不加"},
        {Role::Off, "off|none|false|aus|nein|aucun|ninguno|없음|없이|안 함|안|아니오|아니요|关|否"},
        {Role::Yes, "yes|true|on|ja|oui|sí|있음|함|예|是|有|开"},

        {Role::Control,
         "clamped|clamp|pinched|crimped|tube blocked|blocked tube|control run|silence|silent|nostim|"
         "abgeklemmt|geklemmt|leermessung|kontrolllauf|kontrollmessung|stille|clampé|pincé|pinzado|clampado|"
         "silencio|클램프|클램핑|튜브 막음|튜브 차단|무음|夹管|夹闭|空白对照|静音"},
        {Role::ControlOrGroup, "control|ctrl|kontrolle|contrôle|témoin|대조|对照|對照"},

        {Role::Label, Field::Ear, "ear|side|ohr|seite|oreille|côté|oído|oreja|lado|귀|측|耳|耳别|侧|側|侧别"},
        {Role::Label, Field::Level,
         "level|lvl|intensity|pegel|reizpegel|intensität|lautstärke|niveau|intensité|nivel|intensidad|강도|레벨|强度|"
         "強度|声强"},
        {Role::Label, Field::Reference, "reference|ref|scale|bezug|referenz|referencia|기준|参考"},
        {Role::Label, Field::Stimulus,
         "stimulus|stim|stimuli|stimulation|stimulated|sound|reiz|reizart|son|estímulo|estimulación|sonido|자극|자극음|"
         "刺激|刺激声|给声"},
        {Role::Label, Field::Frequency, "frequency|freq|frequenz|fréquence|frecuencia|frec|주파수|频率|頻率"},
        {Role::Label, Field::Transducer,
         "transducer|conduction|wandler|leitung|transducteur|voie|transductor|vía|conducción|변환기|전도|换能器|传导"},
        {Role::Label, Field::Rate,
         "rate|repetition rate|rep rate|reizrate|reizfolgerate|cadence|taux|tasa|cadencia|자극률|자극 "
         "빈도|빈도|속도|초당|"
         "速率|刺激率|重复率|每秒"},
        {Role::Label, Field::Polarity, "polarity|pol|polarität|polarité|polaridad|극성|极性|極性"},
        {Role::Label, Field::Channel, "channel|chan|ch|kanal|canal|채널|通道|导联"},
        {Role::Label, Field::Species, "species|spezies|tierart|espèce|especie|物种"},

        {Role::Run,
         "#|run|rep|repl|replicate|replication|repeat|repetition|trial|trace|curve|wave|waveform|record|recording|"
         "buffer|number|nr|num|column|col|var|series|unnamed|sheet|lauf|durchgang|durchlauf|messung|kurve|"
         "wiederholung|wdh|spur|spalte|tabelle|blatt|essai|passage|courbe|mesure|enregistrement|colonne|feuil|feuille|"
         "ensayo|prueba|registro|curva|trazo|trazado|repetición|réplica|columna|hoja|반복|시행|측정|파형|시트|第|重复|"
         "曲线|"
         "波形|记录|工作表"},
        {Role::Ordinal, "st|nd|rd|th|er|ère|ème|차|회|회차|번|번째|次|遍"},
        {Role::Sweeps,
         "n|x|sweeps|sweep|swp|averages|avgs|epochs|mittelungen|balayages|moyennages|barridos|promediaciones|가산|"
         "가산 횟수|叠加|叠加次数|次叠加"},
        {Role::Filter, "filter|band pass|filtre|filtro|필터|滤波"},
        {Role::Setting, "hp|lp|hpf|lpf|high pass|low pass|hochpass|tiefpass|notch|gain|atten|attenuation|snr"},
        {Role::Voltage, "v|volt|volts|mv|millivolt|millivolts|uv|microv|microvolt|microvolts|nv|nanovolt|nanovolts"},
        {Role::Average, "avg|average|averaged|mean|mittel|mittelwert|moyenne|promedio|media|평균|平均"},
        {Role::Simulated, "simulated"},
        {Role::Filler,
         "abr|baep|baer|bera|aep|faep|pea|peap|peatc|peat|response|amplitude|voltage|signal|data|value|values|test|"
         "retest|first|second|third|wave v|type|kind|tube|unclamped|conducted|broad "
         "band|bb|the|at|of|with|and|in|by|to|"
         "antwort|daten|breitband|schlauch|das|die|bei|mit|und|réponse|données|large bande|la|les|de|du|en|par|"
         "avec|et|respuesta|datos|banda ancha|tubo|el|del|por|청성뇌간반응|반응|진폭|검사|종류|광대역|튜브|시간|잠복기|"
         "听性脑干反应|反应|幅值|振幅|测试|类型|方式|宽带|声管|声|音|波|加|时间|時間|潜伏期"},
    };
}

} // namespace aurium
