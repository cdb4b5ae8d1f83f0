#include "notation/uses.h"

#include <string.h>

#include "base/array.h"

/* The facts are from the notes of the CRC RevEng catalogue, and from the protocols' documents. */
/* clang-format off */
static const ModelUses table[] = {
    {"CRC-5/USB", "USB tokens", ""},
    {"CRC-7/MMC", "SD and MMC card commands", "CRC-7/SD"},
    {"CRC-8/DVB-S2", "DVB-S2 headers, Crossfire (CRSF)", ""},
    {"CRC-8/I-432-1", "the header of an ATM cell (HEC)", "CRC-8/HEC"},
    {"CRC-8/MAXIM-DOW", "1-Wire (OneWire) devices such as the DS18B20 and the iButton",
     "CRC-8/DALLAS|CRC-8/1-WIRE|CRC-8/ONEWIRE"},
    {"CRC-8/NRSC-5", "Sensirion's SHT3x, SHT4x, SCD and SGP sensors, the AHT20, HD Radio",
     "CRC-8/SENSIRION"},
    {"CRC-8/SAE-J1850", "SAE J1850 vehicle buses, AUTOSAR", "CRC-8/J1850"},
    {"CRC-8/SMBUS", "SMBus and PMBus (PEC), FLAC frame headers", "CRC-8/PEC"},
    {"CRC-15/CAN", "the classic CAN bus", ""},
    {"CRC-16/ARC", "ARC and LHA archives", "CRC-16/IBM|CRC-16/ANSI"},
    {"CRC-16/DNP", "DNP3", "CRC-16/DNP3"},
    {"CRC-16/EN-13757", "Wireless M-Bus", ""},
    {"CRC-16/IBM-3740", "floppy disks, CCSDS frames", ""},
    {"CRC-16/IBM-SDLC", "HDLC, PPP, AX.25, NFC type B", "CRC-16/HDLC|CRC-16/PPP|FCS-16"},
    {"CRC-16/ISO-IEC-14443-3-A", "NFC type A, MIFARE", ""},
    {"CRC-16/KERMIT", "IEEE 802.15.4, Zigbee", ""},
    {"CRC-16/MAXIM-DOW", "1-Wire (OneWire) memories", ""},
    {"CRC-16/MCRF4XX", "MAVLink", ""},
    {"CRC-16/MODBUS", "Modbus RTU", "MODBUS-RTU|CRC-16/MODBUS-RTU"},
    {"CRC-16/T10-DIF", "SCSI data protection", ""},
    {"CRC-16/UMTS", "FLAC frames, Dynamixel Protocol 2.0", ""},
    {"CRC-16/USB", "USB data packets", ""},
    {"CRC-16/XMODEM", "SD card data blocks, YMODEM, Redis Cluster, LTE and 5G",
     "CRC-16/YMODEM|gCRC16"},
    {"CRC-24/BLE", "Bluetooth Low Energy advertising", ""},
    {"CRC-24/LTE-A", "LTE and 5G transport blocks, RTCM 3", "CRC24A|gCRC24A|CRC-24Q"},
    {"CRC-24/LTE-B", "LTE and 5G code blocks", "CRC24B|gCRC24B"},
    {"CRC-24/OPENPGP", "OpenPGP's ASCII armour", ""},
    {"CRC-32/BZIP2", "bzip2, ATM AAL5", ""},
    {"CRC-32/CKSUM", "the POSIX cksum command, which appends the length first", ""},
    {"CRC-32/ISCSI", "iSCSI, SCTP, Btrfs, the crc32 instruction of SSE4.2", ""},
    {"CRC-32/ISO-HDLC", "Ethernet, Wi-Fi, PNG, ZIP, gzip, zlib, 7-Zip, Python, Java",
     "CRC-32/IEEE|CRC-32/IEEE-802.3|CRC-32/802.3|CRC-32/ETHERNET|CRC-32/ZLIB|CRC-32/ZIP|CRC-32/GZIP|CRC-32/PNG|FCS-32"},
    {"CRC-32/MPEG-2", "MPEG transport streams, DVB, STM32's CRC unit (which takes 32-bit words)",
     "CRC-32/STM32|CRC-32/MPEG"},
    {"CRC-64/REDIS", "Redis snapshots", ""},
    {"CRC-64/XZ", "xz archives", ""},
};
/* clang-format on */

const ModelUses *uses_of(const CatalogueEntry *entry)
{
    static const ModelUses none = {"", "", ""};
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        if (strcmp(table[i].model, entry->name) == 0) {
            return &table[i];
        }
    }
    return &none;
}
